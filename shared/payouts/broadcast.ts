import {
  resend,
  signAndSend,
  type Broadcast,
  type Sendable,
  type SignedTransaction,
  type TransactionSender,
  type UnsignedTransaction,
} from '../chain/transaction-sender.ts';
import type { Round } from './round.ts';
import type { Payout } from './state.ts';
import { callFor } from './transfer.ts';

export interface Draft extends Omit<UnsignedTransaction, 'call'> {
  /** Null for an empty transaction from the faucet to itself. */
  payout: Payout | null;
}

type Signed = Omit<SignedTransaction, 'sender'> & { payoutId: Payout['id'] | null };

declare global {
  interface CallShapes {
    open_nonces: { attempts: Signed[] };
    replace_attempts: { attempts: Signed[] };
    record_broadcasts: { results: Broadcast[] };
  }
}

function faucetSender({ database, chain, token, faucet }: Round): TransactionSender {
  return {
    chain,
    chainId: token.chainId,
    account: faucet,
    onBroadcast: (results) => database.call('record_broadcasts', results),
  };
}

export function resendStored(round: Round, stored: Sendable[]): Promise<void> {
  return resend(faucetSender(round), stored);
}

/** Under unused nonces, or as replacements under open ones. Postgres takes all of them or none. */
export function sendDrafts(
  round: Round,
  record: 'open_nonces' | 'replace_attempts',
  drafts: Draft[],
): Promise<void> {
  const { database, token, faucet } = round;
  const unsigned = drafts.map(({ payout, ...rest }) => ({
    ...rest,
    call: payout ? callFor(payout) : { to: faucet.address },
  }));
  return signAndSend(faucetSender(round), unsigned, (signed) => {
    const rows = signed.map((row, at) => ({ ...row, payoutId: drafts[at]?.payout?.id ?? null }));
    return database.call(record, token.chainId, faucet.address, rows);
  });
}
