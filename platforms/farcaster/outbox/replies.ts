import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { hexOf } from '#shared/lib/hex.ts';
import { logError } from '#shared/lib/log.ts';
import { sha256 } from '#shared/lib/sha256.ts';
import { accountsIn } from '#shared/messages/request.ts';
import { attemptAfterRefusal } from '#shared/outbox/attempt.ts';
import type { OutboxHandler, Pace } from '#shared/outbox/types.ts';
import { createNeynar } from '../api/neynar.ts';
import { questionUrl } from '../question-url.ts';
import { replyCardUrl } from './reply-card.ts';
import { type CastOutcome, type Names, replyText } from './reply-text.ts';

/** The lane is the sender's fid, so one person's flood of casts delays nobody else's reply. */
interface Reply {
  outcome: CastOutcome;
  hash: string;
  /** Whom the reply names after the sender. */
  fids: string[];
  /** The thanks for a press, which is the second reply to its cast. */
  isAfterQuestion?: true;
}

const PACE: Pace = { gapMs: 250, perMinute: 20 };

/** 16 characters, the same on every try at one reply. */
async function idemFor({ hash, isAfterQuestion }: Reply): Promise<string> {
  return hexOf((await sha256(`${isAfterQuestion ? 'thanks' : 'reply'} ${hash}`)).subarray(0, 8));
}

export function replyHandler(database: Database, env: Environment): OutboxHandler<Reply> {
  const neynar = createNeynar(env);

  /** A cast gives only the fid of the author replied to. The name is fetched here, off the tip's path. */
  async function namesOf(fids: string[]): Promise<Names> {
    const read = (): Promise<Record<string, string | null>> =>
      database.call('farcaster_names', fids);
    let known = await read();
    const unknown = fids.filter((fid) => !known[fid]);
    if (unknown.length > 0) {
      try {
        await database.call('record_farcaster_users', await neynar.users(unknown));
        known = await read();
      } catch (error) {
        logError('farcaster_names_unavailable', error);
      }
    }
    const [sender = '', ...others] = fids.map((fid) => known[fid] ?? `fid ${fid}`);
    return { sender, others };
  }

  return {
    service: 'farcaster',
    async send({ lane: senderFid, payload }, settings) {
      const { outcome, hash, fids } = payload;
      const others = outcome.kind === 'asked' ? accountsIn(outcome.options.flat()) : fids;
      const names = await namesOf([senderFid, ...others]);
      const text = replyText(outcome, names, settings);
      const embedUrl =
        outcome.kind === 'asked' && outcome.promptId
          ? questionUrl(env, outcome.promptId)
          : await replyCardUrl(env, outcome, names, settings);
      const reply = { text, embedUrl, parentHash: hash, parentFid: Number(senderFid) };
      return neynar
        .reply({ ...reply, idem: await idemFor(payload) })
        .then(() => ({ kind: 'sent', pace: PACE }), attemptAfterRefusal);
    },
  };
}
