// What the bot says unasked: the digest in a server, and news in a direct message.
import type { APIChannel } from 'discord-api-types/v10';
import type { Environment } from '#shared/lib/environment.ts';
import { attemptAfterRefusal } from '#shared/outbox/attempt.ts';
import type { Attempt, OutboxHandler } from '#shared/outbox/types.ts';
import type { PublicOutcome } from '#shared/wording/outcomes.ts';
import { callDiscord, findServer, isRefusal } from '../api/client.ts';
import { ERROR } from '../api/constants.ts';
import { type Message, outcomeMessage } from '../text/reply.ts';

interface Notice {
  outcome: PublicOutcome;
  /** Without one, the lane is a server. */
  target?: { kind: 'direct'; user: string };
}

const POSTED: Attempt = { kind: 'sent', pace: { gapMs: 1000 } };
/** The reader has chosen not to hear from the bot, which no admin could mend. */
const UNWANTED: Attempt = { kind: 'sent' };

/** Discord drops a repeat of the nonce, so a try whose answer was lost posts nothing twice. */
async function post(
  env: Environment,
  channel: string,
  message: Message,
  rowId: string,
): Promise<Attempt> {
  const once = { nonce: `bren${rowId}`, enforce_nonce: true };
  await callDiscord(env, `/channels/${channel}/messages`, { ...message, ...once });
  return POSTED;
}

export async function tellUser(
  env: Environment,
  user: string,
  message: Message,
  rowId: string,
): Promise<Attempt> {
  try {
    const { id } = await callDiscord<APIChannel>(env, '/users/@me/channels', {
      recipient_id: user,
    });
    return await post(env, id, message, rowId);
  } catch (error) {
    if (isRefusal(error, ERROR.cannotMessageUser, ERROR.noSharedServer, ERROR.unknownUser))
      return UNWANTED;
    if (!isRefusal(error, ERROR.openingTooFast)) throw error;
    return { kind: 'throttled', retryAfterSeconds: error.retryAfterSeconds, error: error.message };
  }
}

/** In the channel that the server has chosen for Discord's own announcements. */
async function tellServer(
  env: Environment,
  id: string,
  message: Message,
  rowId: string,
): Promise<Attempt> {
  const server = await findServer(env, id);
  if (!server) return { kind: 'unreachable', error: 'The bot is not in this server.' };
  return server.system_channel_id ? post(env, server.system_channel_id, message, rowId) : UNWANTED;
}

export function noticeHandler(env: Environment): OutboxHandler<Notice> {
  return {
    service: 'discord',
    send({ id, lane, payload: { outcome, target } }, settings) {
      const tell = target ? tellUser : tellServer;
      return tell(env, lane, outcomeMessage(outcome, settings), id).catch(attemptAfterRefusal);
    },
  };
}
