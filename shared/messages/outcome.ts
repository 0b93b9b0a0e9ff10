import type { TokenUnits } from '../amounts/token-amounts.ts';
import type { PayoutsDelayed } from '../payouts/problems.ts';
import type { ChatPlatform } from '../platform-names.generated.ts';
import type { Gift, GrammarRefusal } from '../tips/message.ts';
import type { Person, Recipient } from './request.ts';

export type RefusalCode =
  | GrammarRefusal
  | 'anonymous_recipient'
  | 'anonymous_sender'
  | 'bad_link_code'
  | 'cannot_invite'
  | 'chat_not_approved'
  | 'inactive_recipient'
  | 'link_on_site'
  | 'needs_no_invite'
  | 'no_allowance'
  | 'no_invitee'
  | 'no_verified_address'
  | 'nothing_to_undo'
  | 'out_of_invites'
  | 'over_allowance'
  | 'recipient_blocked'
  | 'self_invite'
  | 'self_tip'
  | 'sender_blocked'
  | 'too_many_recipients'
  | 'undo_too_late'
  | 'unknown_author'
  | 'value_required';

export interface Allowance {
  total: number;
  remaining: number;
  resetsAt: string;
}

export interface BoardEntry {
  rank: number;
  name: string;
  points: number;
  tips: number;
  profileId: string;
}

export interface Refusal {
  kind: 'refused';
  code: RefusalCode;
  allowance: Allowance | null;
  /** What the message would have cost. */
  needed?: number;
}

/** A message that may be a tip. Nothing has moved. */
export interface Question {
  kind: 'asked';
  /** Each is a whole tip, the likeliest first. */
  options: Gift<Recipient>[][];
  value: string | null;
  isCommand: boolean;
  /** The accounts among the recipients, by id. */
  people: Record<string, Omit<Person, 'id'>>;
  /** It has buttons. Without this it is asked in words. */
  promptId?: string;
}

/** A question with buttons that ended with no tip. It is `replaced` when its sender types the tip. */
export interface Unanswered {
  kind: 'declined' | 'expired' | 'replaced';
}

export interface LeftToGive {
  allowance: Allowance;
  held: { name: string; amount: number }[];
  blocked?: boolean;
}

export interface Received {
  points: number;
  thisWeek: number;
  rank: number | null;
}

/** An admin's answer to an application, or a later change to it. */
export interface AffiliateDecision {
  kind: 'affiliate';
  status: 'approved' | 'rejected' | 'suspended';
  organization: string;
  reason: string | null;
  weeklyAllocation: string;
  token: TokenUnits | null;
}

export interface LinkedAccount {
  platform: ChatPlatform | 'wallet' | 'email';
  handle: string | null;
  name: string | null;
}

/** What an account is told when its member is joined to another, or parted from them again. */
export type LinkNews =
  | { kind: 'linked'; accounts: LinkedAccount[] }
  | { kind: 'name_collected'; name: string; points: number }
  /** `name` is the imported name that the link had collected. */
  | { kind: 'link_reversed'; name: string | null };

/** What came of a message. It is stored, and every later delivery of the message gets it again. */
export type MessageOutcome =
  | {
      kind: 'tipped';
      tips: { name: string; amount: number; held: boolean }[];
      value: string | null;
      allowance: Allowance;
      /** Some of it is held, and it was given in a private chat. */
      inPrivate?: true;
    }
  | Refusal
  | Question
  | Unanswered
  | { kind: 'undone'; points: number; allowance: Allowance }
  | ({ kind: 'allowance' } & LeftToGive)
  | ({ kind: 'points' } & Received)
  | ({ kind: 'balance' } & LeftToGive & Received)
  | { kind: 'leaderboard'; week: BoardEntry[]; allTime: BoardEntry[] }
  | { kind: 'link'; identityId: string }
  | { kind: 'help' | 'hint' | 'welcome' | 'values' };

/** What a question with buttons becomes. */
export type SettledOutcome = Extract<MessageOutcome, { kind: 'tipped' }> | Refusal | Unanswered;

/** All that the bot can have to say: what came of a message, or news that nobody asked for. */
export type Outcome =
  | MessageOutcome
  | PayoutsDelayed
  | { kind: 'paused' }
  | AffiliateDecision
  | LinkNews
  | {
      kind: 'digest';
      startsOn: string;
      points: number;
      tips: number;
      senders: number;
      top: BoardEntry[];
    };

declare global {
  interface CallShapes {
    leaderboard: { result: { entries: BoardEntry[]; nextCursor: string | null } };
  }
}
