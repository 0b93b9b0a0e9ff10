import { shortHex } from '#shared/chain/short-hex.ts';
import { freshProfiles } from '#platforms/farcaster/accounts/fresh-profiles.ts';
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
  closed: ['Not open just now', 'This badge cannot be claimed at the moment.'],
  none_left: ['All gone', 'Every one of these badges has been claimed.'],
  blocked: ['Not for this account', 'This account is blocked, so it cannot claim a badge.'],
  unpayable: [
    'Not to that address',
    'A badge would be lost at your verified address. Verify another.',
  ],
} as const;

export function claimButton(visit: CampaignVisit, label = 'Claim my badge'): Button {
  return visit.isPreview
    ? go(visit, label, 'status')
    : { kind: 'post', label, to: routeTo(visit), action: 'claim' };
}

function statusView(visit: CampaignVisit, { status, address, url }: Status): View {
  const wallet = shortHex(address);
  const again = [go(visit, 'Check again', 'status')];
  if (status === 'paid') {
    const receipt: Button[] = url ? [{ kind: 'link', label: 'See the transaction', url }] : [];
    return notice('success', 'Your badge is minted', `It went to ${wallet}.`, [...receipt, HOME]);
  }
  return status === 'failed'
    ? notice(
        'error',
        'Your badge could not be sent',
        `It is kept for ${wallet}. Ask an admin to retry it.`,
        again,
      )
    : { title: 'Your badge is on its way', text: `It is going to ${wallet}.`, buttons: again };
}

/** Undefined unless this account has claimed it. */
export async function claimedView(visit: CampaignVisit): Promise<View | undefined> {
  const { database, campaign, actor } = visit;
  const status =
    actor && (await database.call<Status | null>('badge_status', campaign.id, actor.fid));
  return status ? statusView(visit, status) : undefined;
}

export async function showBadge(visit: CampaignVisit<'badge'>): Promise<View> {
  if (visit.step[0] !== 'status') return cover(visit, [claimButton(visit)]);
  if (visit.isPreview) {
    const text = 'In Farcaster, this mints the badge to the verified address of whoever pressed.';
    return { title: 'A preview claims nothing', text, buttons: [go(visit, 'Back')] };
  }
  return (await claimedView(visit)) ?? cover(visit, [claimButton(visit)]);
}

export async function claimBadge(visit: CampaignVisit<'badge'>, fid: number): Promise<View> {
  const { database, env, campaign } = visit;
  const again = [claimButton(visit, 'Try again')];
  // Never the stored address: it may have been removed because its key was lost.
  const profiles = await freshProfiles(env, [fid]);
  if (!profiles)
    return notice('error', 'Nothing was claimed', 'Your address could not be looked up.', again);
  const address = profiles[0]?.addresses?.[0];
  if (!address) {
    const text = 'First verify an Ethereum address in your Farcaster settings.';
    return { title: 'Where should it go?', text, buttons: again };
  }

  type Result = Status | { refusal: keyof typeof REFUSALS; cause?: keyof typeof REFUSALS };
  const result = await database.call<Result>('claim_badge', campaign.id, fid, address);
  if (!('refusal' in result)) return statusView(visit, result);
  const [title, text] = REFUSALS[result.cause ?? result.refusal];
  return { title, text, buttons: [HOME] };
}
