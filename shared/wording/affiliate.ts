import { formatTokenAmount } from '../amounts/token-amounts.ts';
import type { AffiliateDecision } from '../messages/outcome.ts';
import * as m from '../i18n/messages.ts';
import { inertName, lines } from './voice.ts';

function verdict({ organization, status, weeklyAllocation, token }: AffiliateDecision): string {
  const name = inertName(organization);
  switch (status) {
    case 'approved':
      return token
        ? m.notice_affiliate_approved_with_allocation({
            name,
            amount: formatTokenAmount(weeklyAllocation, token),
          })
        : m.notice_affiliate_approved({ name });
    case 'rejected':
      return m.notice_affiliate_rejected({ name });
    case 'suspended':
      return m.notice_affiliate_suspended({ name });
  }
}

export function describeAffiliateDecision(decision: AffiliateDecision): string {
  const { reason } = decision;
  return lines(verdict(decision), !!reason && m.notice_admin_wrote({ reason }));
}
