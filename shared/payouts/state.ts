import type { Address, Hash } from 'viem';
import type { SignedTransaction } from '../chain/transaction-sender.ts';

/** Addresses and hashes are in lower case. Amounts and fees are decimal strings. */
export interface Payout {
  id: string;
  to: Address;
  amount: string;
  token: Address;
  decimals: number;
  /** A hash of its code, sent after the transfer's arguments. Null for a badge. */
  tag: Hash | null;
  /** Set when `token` is the badge contract, and this mints one. */
  badge: { id: string; fid: string } | null;
}

export interface Token {
  chainId: number;
  address: Address;
  decimals: number;
  confirmations: number;
  maxFeePerGas: string;
}

export interface TokenProposal {
  id: string;
  chainId: number;
  address: Address;
  decimals: number;
  symbol: string;
}

/** A nonce with at least one signed transaction, and no confirmed one recorded yet. */
export interface OpenNonce {
  id: string;
  sender: Address;
  nonce: number;
  /** Null when it only fills a gap. */
  payout: Payout | null;
  hashes: Hash[];
  openForSeconds: number;
  latest: Omit<SignedTransaction, 'sender' | 'nonce'> & {
    signedSecondsAgo: number;
    broadcastSecondsAgo: number | null;
    broadcastError: string | null;
  };
}

/** What `bren.take_sender_turn` gives. Another worker may have moved on from it. */
export interface PayoutState {
  token: Token | null;
  proposal: TokenProposal | null;
  /** By sender, then nonce. A faucet key that has been replaced may still have some. */
  open: OpenNonce[];
  queued: Payout[];
  queueLength: number;
  /** These two are the present faucet's. */
  nextNonce: number;
  lastSettledNonce: number | null;
}
