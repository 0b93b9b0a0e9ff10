// What the functions in supabase/schemas/3_accounts/30_member_pages give.
import type { Platform } from '../platforms.ts';

import type { Allowance } from '#shared/messages/outcome.ts';

export interface Person {
  name: string;
  profileId: string;
}

export interface BoardEntry extends Person {
  rank: number;
  points: number;
  tips: number;
}

export interface Page<Entry> {
  entries: Entry[];
  nextCursor: string | null;
}

export interface Standing {
  received: number;
  rank: number | null;
  receivedThisWeek: number;
  rankThisWeek: number | null;
  given: number;
}

interface Tip {
  amount: number;
  value: string | null;
  platform: Platform;
  at: string;
}

export interface Profile extends Person {
  since: string;
  standing: Standing;
  values: { value: string; points: number }[];
  thanks: (Tip & { from: Person | null })[];
}

export type TipStatus = 'paid' | 'held' | 'returned' | 'undone' | 'voided';

export type HistoryEntry = { key: string } & (
  | (Tip & {
      kind: 'given' | 'received';
      status: TipStatus;
      name: string;
      profileId: string | null;
    })
  | { kind: 'award'; amount: number; reason: string; at: string }
);

export interface AccountLabel {
  platform: Platform;
  handle: string | null;
  /** The address of a wallet or an email, or the name shown in a chat. */
  name: string | null;
}

export interface LinkedAccount extends AccountLabel {
  id: number;
  /** Whether this is what the visitor signed in with. */
  current: boolean;
}

/** All that a link to a member brings along. */
export interface MemberSummary {
  name: string;
  points: number;
  isAffiliate: boolean;
  accounts: AccountLabel[];
}

export interface WalletLinkPreview {
  address: string;
  you: MemberSummary;
  /** Null if the wallet is no other member's. */
  member: MemberSummary | null;
  fingerprint: string;
}

export interface LinkPreview extends AccountLabel {
  member: MemberSummary;
  you: MemberSummary;
  points: number;
  linked: boolean;
}

declare global {
  interface RpcShapes {
    leaderboard: { result: Page<BoardEntry> };
    member_profile: { result: Profile | null };
    my_balance: { result: { allowance: Allowance; standing: Standing } };
    my_history: { result: Page<HistoryEntry> };
    my_linked_accounts: { result: LinkedAccount[] };
    preview_link: { result: LinkPreview };
    preview_wallet_link: { result: WalletLinkPreview };
  }
}
