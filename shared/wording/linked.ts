import type { LinkNews, LinkedAccount } from '../messages/outcome.ts';
import { PLATFORM_LABELS } from '../platform-names.generated.ts';
import * as m from '../i18n/messages.ts';
import { formatNumber } from '../i18n/numbers.ts';
import { inertName } from './voice.ts';

const MAX_LISTED = 5;

function describeAccount({ platform, handle, name }: LinkedAccount): string {
  // In full, because a shortened wallet address is easy to imitate.
  if (platform === 'wallet') return m.notice_account_wallet({ address: name ?? '' });
  const label = inertName(handle ?? name ?? m.notice_account_unnamed());
  return platform === 'email'
    ? m.notice_account_email({ address: label })
    : m.notice_account_on_platform({ platform: PLATFORM_LABELS[platform], name: label });
}

export function describeLinkNews(news: LinkNews, symbol: string): string {
  switch (news.kind) {
    case 'linked': {
      const accounts = news.accounts.slice(0, MAX_LISTED).map(describeAccount).join(', ');
      const others = news.accounts.length - MAX_LISTED;
      if (!accounts) return m.notice_linked_to_imported();
      return others > 0
        ? m.notice_linked_to_many({ accounts, others: formatNumber(others) })
        : m.notice_linked({ accounts });
    }
    case 'name_collected':
      return m.notice_name_collected({
        amount: formatNumber(news.points),
        symbol,
        name: inertName(news.name),
      });
    case 'link_reversed':
      return news.name === null
        ? m.notice_link_reversed()
        : m.notice_import_reversed({ name: inertName(news.name) });
  }
}
