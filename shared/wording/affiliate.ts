import { formatTokenAmount } from '../amounts/token-amounts.ts';
import type { AffiliateDecision } from '../messages/outcome.ts';
import { inertName } from './voice.ts';

function verdict({ status, weeklyAllocation, token }: AffiliateDecision): string {
  switch (status) {
    case 'approved': {
      const allocation = token ? `, with ${formatTokenAmount(weeklyAllocation, token)} a week` : '';
      return `is approved as an affiliate${allocation}. Create events on the site's Affiliates page.`;
    }
    case 'rejected':
      return 'was not approved as an affiliate. You can apply again in your settings on the site.';
    case 'suspended':
      return 'is suspended as an affiliate. Its open codes are paused until an admin restores it.';
  }
}

export function describeAffiliateDecision(decision: AffiliateDecision): string {
  const reason = decision.reason ? `\nThe admin wrote: ${decision.reason}` : '';
  return `${inertName(decision.organization)} ${verdict(decision)}${reason}`;
}
