import type { Database } from '../database/client.ts';
import type { ChainView } from '../chain/chain-view.ts';
import type { SigningAccount } from '../chain/signing-account.ts';
import type { Market } from '../chain/fees.ts';
import type { Problem } from './problems.ts';
import type { Token, PayoutState } from './state.ts';

/** The most payouts that a round signs for, and the most that it settles. */
export const BATCH_SIZE = 50;

/** One look at the database and the chain. Nothing is carried from one round to the next. */
export interface Round {
  database: Database;
  faucet: SigningAccount;
  chain: ChainView;
  token: Token;
  state: PayoutState;
  market: Market;
  /** The faucet's gas money, less the most that its unmined transactions could cost. */
  spareGas: bigint;
  problems: Problem[];
}
