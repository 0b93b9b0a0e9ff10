import type { Distributor } from '#shared/claims/contract.ts';

export interface Preview {
  asOf: string;
  wallets: number;
  points: number;
  granted: string;
  amount: string;
  blockedGrants: string;
  largest: {
    wallet: string;
    memberId: number | null;
    name: string | null;
    points: number;
    granted: string;
    amount: string;
  }[];
  waiting: { noWallet: number; blocked: number; recent: number; debt: number };
}

export interface Progress {
  number: number;
  status: 'assigning' | 'hashing' | 'sending';
  isSigned: boolean;
  /** Of the present step. */
  fraction: number;
}

export interface Overview {
  obstacle: string | null;
  progress: Progress | null;
  claims: {
    distributor: Distributor;
    publisher: string;
    rate: string | null;
    problem: string | null;
    claimed: string;
    readAt: string | null;
    published: string;
    preview: Preview | null;
  } | null;
}

export interface Epoch {
  id: number;
  status: Progress['status'] | 'published' | 'revoked' | 'abandoned';
  rate: string;
  added: string;
  wallets: number;
  transaction_hash: string | null;
  created_at: string;
}

export interface WaitingGrants {
  id: number;
  reason: string;
  grants: number;
  amount: string;
}

/** A ring, or with a recipient a funnel. */
export interface Suspicion {
  points: number;
  accounts?: number;
  recipient?: { id: number; name: string };
  members: { id: number; name: string }[];
}

declare global {
  interface RpcShapes {
    claims_overview: { result: Overview };
  }
}
