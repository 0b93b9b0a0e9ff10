import type { Card, TipCard } from '#shared/cards/card.ts';
import { castEmbedUrl } from '#shared/cards/card-url.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Settings } from '#shared/settings.ts';
import * as m from '#shared/i18n/messages.ts';
import { nameInText, safeName } from '#shared/wording/names.ts';
import { formatNumber } from '#shared/i18n/numbers.ts';
import type { CastOutcome, Names } from './reply-text.ts';

type Tipped = Extract<CastOutcome, { kind: 'tipped' }>;

export function tipCard({ tips, value }: Tipped, names: Names, { symbol }: Settings): TipCard {
  const shares = new Map<string, number>();
  for (const [index, tip] of tips.entries()) {
    const name = names.others[index] ?? tip.name;
    shares.set(name, (shares.get(name) ?? 0) + tip.amount);
  }
  const [first = 0, ...rest] = shares.values();
  const total = rest.reduce((sum, amount) => sum + amount, first);
  const points = (amount: number): string => `${formatNumber(amount)} $${symbol}`;
  const shared = rest.every((share) => share === first)
    ? m.card_each({ points: points(first) })
    : m.card_in_all({ points: points(total) });
  const amount = rest.length > 0 ? shared : points(first);
  return { kind: 'tip', from: names.sender, to: [...shares.keys()], amount, value: value ?? '' };
}

/** A refusal gets none: nobody wants a large picture of their mistake under their cast. */
function replyCard(outcome: CastOutcome, names: Names, settings: Settings): Card | undefined {
  const figures = (...shown: [label: string, value: number][]): Card => ({
    kind: 'figures',
    title: safeName(names.sender),
    figures: shown.map(([label, value]) => ({ label, value: formatNumber(value) })),
  });
  switch (outcome.kind) {
    case 'tipped':
      return tipCard(outcome, names, settings);
    case 'allowance':
    case 'undone':
      return figures(
        [m.allowance_title(), outcome.allowance.remaining],
        [m.card_allowance(), outcome.allowance.total],
      );
    case 'points':
      return figures([m.card_points(), outcome.points], [m.period_week(), outcome.thisWeek]);
    case 'balance':
      return figures(
        [m.card_points(), outcome.points],
        [m.allowance_title(), outcome.allowance.remaining],
      );
    case 'invited': {
      const [first, ...rest] = names.others;
      const [sender, name] = [nameInText(names.sender), nameInText(first)];
      return {
        kind: 'text',
        tone: 'success',
        title:
          rest.length > 0
            ? m.card_invited_many({ count: rest.length, sender, name })
            : m.card_invited({ sender, name }),
      };
    }
    default:
      return undefined;
  }
}

/** A reply matters more than its card, so it still goes out where cards are not set up. */
export async function replyCardUrl(
  env: Environment,
  outcome: CastOutcome,
  names: Names,
  settings: Settings,
): Promise<string | undefined> {
  const card = replyCard(outcome, names, settings);
  if (!card || !env.BREN_SITE_URL || !env.BREN_SIGNING_SECRET) return undefined;
  return castEmbedUrl(env, { ...card, community: settings.communityName });
}
