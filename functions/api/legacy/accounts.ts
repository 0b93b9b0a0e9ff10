import { z } from '@hono/zod-openapi';
import type { Allowance } from '#shared/messages/outcome.ts';
import { safeName } from '#shared/wording/names.ts';

/** What `bren.public_accounts` gives. */
export interface Accounts {
  userId: string;
  name: string;
  walletAddress: string | null;
  farcaster: {
    fid: string;
    username: string | null;
    displayName: string | null;
    pictureUrl: string | null;
  } | null;
  telegram: { username: string | null; displayName: string | null } | null;
}

/** What `bren.user_summary` gives. */
export interface UserSummary extends Accounts {
  hidden: boolean;
  blocked: boolean;
  tier: string | null;
  allowance: Allowance;
  spent: number;
  points: number;
  invites: { sent: number; left: number; recentPictures: string[] };
  weekStartedAt: string;
}

export const label = z.string().nullable();

export const accountIds = z.object({
  walletAddress: label,
  fid: z.int().nullable(),
  tgUsername: label,
});

export function accountIdsOf({
  walletAddress,
  farcaster,
  telegram,
}: Accounts): z.infer<typeof accountIds> {
  return {
    walletAddress,
    fid: farcaster && Number(farcaster.fid),
    tgUsername: telegram?.username ?? null,
  };
}

export const farcasterDetails = z.object({ username: label, display_name: label, pfp: label });

export function farcasterDetailsOf({ farcaster }: Accounts): z.infer<typeof farcasterDetails> {
  return {
    username: farcaster?.username ?? null,
    display_name: safeName(farcaster?.displayName, '') || null,
    pfp: farcaster?.pictureUrl ?? null,
  };
}

/** The legacy Bren has no word for an allowance that comes from a linked Telegram or Slack account. */
export function userTypeOf({ tier, allowance }: UserSummary): string {
  return tier ?? (allowance.total > 0 ? 'WHITELISTED' : 'NOT_WHITELISTED');
}
