import { shortHex } from '#shared/chain/short-hex.ts';
import { freshProfiles } from '#platforms/farcaster/accounts/fresh-profiles.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Button, View } from '../screen.ts';
import { HOME, notice } from '../views.ts';
import { type CampaignVisit, cover, go, routeTo } from './context.ts';

interface Status {
  status: 'queued' | 'sending' | 'paid' | 'failed';
  address: string;
  /** Its transaction, at a block explorer. */
  url: string | null;
}

const REFUSALS = {
  closed: [m.badge_closed, m.badge_closed_text],
  none_left: [m.badge_none_left, m.badge_none_left_text],
  blocked: [m.badge_blocked, m.badge_blocked_text],
  unpayable: [m.badge_unpayable, m.badge_unpayable_text],
} as const;

declare global {
  interface CallShapes {
    badge_status: { result: Status | null };
    claim_badge: {
      result: Status | { refusal: keyof typeof REFUSALS; cause?: keyof typeof REFUSALS };
    };
  }
}

export function claimButton(visit: CampaignVisit, label = m.badge_claim()): Button {
  return visit.isPreview
    ? go(visit, label, 'status')
    : { kind: 'post', label, to: routeTo(visit), action: 'claim' };
}

function statusView(visit: CampaignVisit, { status, address, url }: Status): View {
  const wallet = shortHex(address);
  const again = [go(visit, m.screen_check_again(), 'status')];
  if (status === 'paid') {
    const receipt: Button[] = url ? [{ kind: 'link', label: m.badge_transaction(), url }] : [];
    return notice('success', m.badge_minted(), m.badge_minted_text({ wallet }), [...receipt, HOME]);
  }
  return status === 'failed'
    ? notice('error', m.badge_failed(), m.badge_failed_text({ wallet }), again)
    : { title: m.badge_sending(), text: m.badge_sending_text({ wallet }), buttons: again };
}

/** Undefined unless this account has claimed it. */
export async function claimedView(visit: CampaignVisit): Promise<View | undefined> {
  const { database, campaign, actor } = visit;
  const status = actor && (await database.call('badge_status', campaign.id, actor.fid));
  return status ? statusView(visit, status) : undefined;
}

export async function showBadge(visit: CampaignVisit<'badge'>): Promise<View> {
  if (visit.step[0] !== 'status') return cover(visit, [claimButton(visit)]);
  if (visit.isPreview) {
    const text = m.badge_preview_text();
    return { title: m.badge_preview(), text, buttons: [go(visit, m.common_back())] };
  }
  return (await claimedView(visit)) ?? cover(visit, [claimButton(visit)]);
}

export async function claimBadge(visit: CampaignVisit<'badge'>, fid: number): Promise<View> {
  const { database, env, campaign } = visit;
  const again = [claimButton(visit, m.common_try_again())];
  // Never the stored address: it may have been removed because its key was lost.
  const profiles = await freshProfiles(env, [fid]);
  if (!profiles) return notice('error', m.badge_not_claimed(), m.badge_no_lookup(), again);
  const address = profiles[0]?.addresses?.[0];
  if (!address) {
    const text = m.screen_verify_address();
    return { title: m.badge_no_address(), text, buttons: again };
  }

  const result = await database.call('claim_badge', campaign.id, fid, address);
  if (!('refusal' in result)) return statusView(visit, result);
  const [title, text] = REFUSALS[result.cause ?? result.refusal];
  return { title: title(), text: text(), buttons: [HOME] };
}
