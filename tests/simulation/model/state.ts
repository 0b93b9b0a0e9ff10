// The model keeps facts and no running totals: every balance is worked out afresh from them.
import type { Clock } from './clock.ts';

export type Platform = 'telegram' | 'slack' | 'discord' | 'farcaster' | 'wallet' | 'email';

export interface Account {
  platform: Platform;
  id: string;
  member: Member;
  /** Its place in the order in which accounts were first seen. */
  place: number;
  linkedAt: number;
  name?: { handle: string | null; since: number };
  /** The groups that it has been in, with the name that it last showed in each. */
  shownIn?: Map<string, string | null>;
  listedAs?: string;
  /** In the Discord server, as its latest message showed them. */
  roles?: { ids: string[]; since: number };
  hasBadge?: boolean;
  /** An admin gave the role to this sign-in. */
  isAdmin?: boolean;
  deactivated?: boolean;
  /** Verified on Farcaster, the primary one first. */
  addresses: string[];
  /** Those that it stopped verifying while it was blocked. */
  dropped?: string[];
  /** Whose allowance alone it counts towards, in the period that holds that day. */
  bound?: { to: Member; day: number };
}

export interface Member {
  accounts: Account[];
  given: Tip[];
  received: Tip[];
  bonuses: { amount: number; day: number; at: number }[];
  hidden: boolean;
  blocked: boolean;
  affiliate?: Affiliate;
  /** The events at which they have had a code. */
  attended: Set<Event>;
  assignedPoints: number;
  /** The most that the newest epoch may assign, and to which wallets. */
  confirmed: { wallet: string; amount: number }[];
  chosenWallet?: string;
}

export interface Tip {
  platform: Platform;
  key: string;
  /** Among its message's tips, from 0. */
  position: number;
  sender: Member;
  recipient?: Member;
  heldFor?: string;
  /** Where, and from which account, a held tip was given. */
  given?: { chat: string; by: Account };
  amount: number;
  value: string | null;
  day: number;
  at: number;
  paidAt?: number;
  takenBack: boolean;
}

export interface Award {
  amount: number;
  /** A string is a Telegram name. */
  to: (Account | string)[];
}

/** A question with buttons. */
export interface Question {
  by: Account;
  key: string;
  chat: string;
  options: Award[][];
  value: string | null;
  at: number;
  /** The people of its message, with the names that they had. */
  shown: Map<Account, string | null>;
  settled?: { result?: unknown; refusals?: string[] };
}

export interface Affiliate {
  status: 'pending' | 'rejected' | 'approved' | 'suspended';
  allocation: bigint;
  /** The Monday of the week of its first approval. */
  since?: number;
  events: Event[];
}

export interface Event {
  name: string;
  owner: Member;
  startsAt: number | null;
  expiresAt: number;
  onePerWallet: boolean;
  cancelled: boolean;
  codes: Code[];
}

export interface Code {
  amount: bigint;
  cancelled?: boolean;
  paid?: { to: string; day: number };
}

export interface Epoch {
  status: 'assigning' | 'sending' | 'published' | 'revoked' | 'abandoned';
  rate: bigint;
  asOf: number;
  startedAt: number;
  leaves: Map<string, bigint>;
  added: bigint;
  /** Those that it may take and, once it is assigned, those that it took. */
  grants: Grant[];
  assigned: { member: Member; points: number }[];
  isSigned?: boolean;
  settledAt?: number;
}

export interface Grant {
  wallet: string;
  amount: bigint;
  at: number;
}

export function newModel(clock: Clock) {
  return {
    clock,
    period: 'week' as 'day' | 'week',
    valueRequired: false,
    tiers: {
      TELEGRAM: 500,
      SLACK: 500,
      DISCORD: 500,
      ALLIES: 500,
      SPLITTERS: 300,
      WHITELISTED: 300,
      POWER_BADGE: 300,
      INVITED: 200,
      FOLLOWER: 20,
    } as Record<string, number>,
    accounts: new Map<string, Account>(),
    members: new Set<Member>(),
    /** Each role that has been seen, and its tier. */
    roleTiers: new Map<string, string | undefined>(),
    telegramHandles: new Map<string, Account>(),
    verifiers: new Map<string, Account>(),
    tips: [] as Tip[],
    held: new Set<Tip>(),
    questions: [] as Question[],
    events: [] as Event[],
    /** The Monday resets of budgets that have since been joined to another. */
    resetsOfMerged: 0,
    rate: 1n,
    grants: [] as Grant[],
    epochs: [] as Epoch[],
    payouts: [] as { amount: bigint; at: number; sentAt?: number }[],
    ceilings: { payouts: null as bigint | null, epochs: null as bigint | null },
    paused: false,
    /** The members whose balances the present step may have moved. */
    touched: new Set<Member>(),
    /** The situations that the present step has met. */
    met: [] as string[],
  };
}

export type Model = ReturnType<typeof newModel>;

/** The codes of the refusals that apply. The rules put them in no order, so any one is right. */
export const applying = (refusals: Record<string, unknown>) =>
  Object.keys(refusals).filter((code) => refusals[code]);

export const sum = (items: { amount: number }[]) =>
  items.reduce((total, { amount }) => total + amount, 0);

export const sumTokens = (items: { amount: bigint }[]) =>
  items.reduce((total, { amount }) => total + amount, 0n);
