import { describeError } from '../lib/log.ts';
import { CALLS_PER_BATCH, sendSigned } from '../chain/node.ts';
import type { Round } from './round.ts';
import { sign, type Draft } from './sign.ts';
import type { Attempt } from './work.ts';

export type Sendable = Pick<Attempt, 'hash' | 'signedBytes'>;

/** Sends attempts that the database already holds, in order. Any number of times is harmless. */
export async function broadcast({ database, chain }: Round, attempts: Sendable[]): Promise<void> {
  const results: { hash: string; error: string | null }[] = [];
  // After a failure the rest would only queue behind it, so they wait for the next round.
  while (results.length < attempts.length && results.every(({ error }) => error === null)) {
    const sending = attempts
      .slice(results.length, results.length + CALLS_PER_BATCH)
      .map(async ({ hash, signedBytes }) => ({
        hash,
        error: await sendSigned(chain.node, signedBytes).then(() => null, describeError),
      }));
    results.push(...(await Promise.all(sending)));
  }
  if (results.length > 0) await database.call('record_broadcasts', results);
}

/** The only way that newly signed bytes reach a node: after Postgres has committed them. */
export async function signAndSend(
  round: Round,
  record: 'open_nonces' | 'replace_attempts',
  drafts: Draft[],
): Promise<boolean> {
  if (drafts.length === 0) return false;
  const { database, token, faucet } = round;
  const attempts = await Promise.all(drafts.map((draft) => sign(round, draft)));
  const isCommitted = await database.call<boolean>(record, token.chainId, faucet.address, attempts);
  if (isCommitted) await broadcast(round, attempts);
  return isCommitted;
}
