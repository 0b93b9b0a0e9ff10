import type { Platform } from '#lib/platforms.ts';

export interface MemberAccount {
  platform: Platform;
  externalId: string;
  handle: string | null;
  displayName: string | null;
  /** By how each was earned. An admin's listing is under `admin`. */
  tiers: Record<string, string>;
}

/** A row of `admin_members`. */
export interface Member {
  id: number;
  public_id: string;
  name: string;
  created_at: string;
  hidden: boolean;
  blocked: boolean;
  is_admin: boolean;
  received: number;
  given: number;
  accounts: MemberAccount[];
}

export const STATES = ['admin', 'blocked', 'hidden'] as const;

export function tiersOf({ accounts }: Member): string[] {
  return [...new Set(accounts.flatMap(({ tiers }) => Object.values(tiers)))];
}

/** One way in which a member signs in, as `member_sign_ins` gives it. */
export interface SignIn {
  id: number;
  platform: 'email' | 'wallet' | 'farcaster';
  name: string;
  isAdmin: boolean;
}
