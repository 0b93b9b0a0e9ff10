import type { Address, Hash } from 'viem';
import type { ClaimTransaction, Distributor } from './contract.ts';

/** Amounts are in the token's smallest unit. */
export interface Offer {
  wallet: Address;
  distributor: Distributor;
  /** Null if the wallet is in no published epoch. */
  leaf: { epoch: number; root: Hash; total: string; proof: Hash[] } | null;
  claimed: string;
  claimable: string;
  /** Null when there is nothing to claim. */
  transaction: ClaimTransaction | null;
}

export interface PublishedEpoch {
  number: number;
  root: Hash;
  wallets: number;
  total: string;
  rate: string;
  transactionHash: Hash | null;
  publishedAt: string;
}

export interface PublishedEpochs {
  distributor: Distributor | null;
  epochs: PublishedEpoch[];
}

/** How many of a member's wallets are looked at for claims. Each costs a look at the chain. */
export const MAX_WALLETS = 12;

declare global {
  interface CallShapes {
    published_epochs: { result: PublishedEpochs };
  }
}
