import type { Address, Hash } from 'viem';
import type { SignedTransaction } from '../chain/transaction-sender.ts';
import type { Distributor } from './contract.ts';

/** An epoch was restored unsigned, so the old installation may have published it. */
export interface Doubt {
  publisher: Address;
  /** What the epochs before it add up to. */
  totalBefore: string;
}

export interface RootedEpoch {
  number: number;
  status: 'sending' | 'published';
  root: Hash;
  total: string;
  /** The transaction last signed, kept to be resent or outbid. Older ones lack the omitted keys. */
  attempt: Omit<SignedTransaction, 'gas' | 'signedAtBlock'> | null;
  attemptedSecondsAgo: number | null;
  doubt: Doubt | null;
}

/** What `bren.take_claims_turn` gives with the lease. */
export interface ClaimsState<
  Epoch = RootedEpoch | { status: 'assigning' } | { status: 'hashing' } | null,
> {
  distributor: Distributor;
  deployedBlock: number;
  confirmations: number;
  maxFeePerGas: string;
  /** The newest that is not revoked, abandoned, or held by a pause or a ceiling while in no doubt. */
  epoch: Epoch;
}

/** Something that keeps a root off the chain until a person mends it. The message says how. */
export class Obstacle extends Error {}

declare global {
  interface CallShapes {
    record_root_attempt: {
      attempt: SignedTransaction | null;
      passesAlong: keyof SignedTransaction;
    };
    take_claims_turn: { result: ClaimsState | null; passesAlong: keyof SignedTransaction };
  }
}
