import type { Environment } from '#shared/lib/environment.ts';
import { sleep } from '#shared/lib/sleep.ts';
import { telegramApi } from '../api/client.ts';
import { tryThumbsUp } from '../outbox/sign.ts';
import type { TelegramRequest } from './requests.ts';

type Reply = TelegramRequest['reply'];

/** A busy chat's tips share one check for this long. */
const SHARED_CHECK_MS = 1000;

/**
 * Telegram never reports a refusal of a 👍 that rode in the webhook's answer. So the latest in each
 * chat is set again by a call of its own. If that fails, `signAgain` gets all since the last check.
 */
export function createThumbCheck(
  env: Environment,
  signAgain: (chatId: string, replies: Reply[]) => Promise<void>,
): (chatId: string, reply: Reply) => Promise<void> {
  const unchecked = new Map<string, Reply[]>();

  return async (chatId, reply) => {
    const pending = unchecked.get(chatId);
    if (pending) return void pending.push(reply);

    const replies = [reply];
    unchecked.set(chatId, replies);
    await sleep(SHARED_CHECK_MS);
    unchecked.delete(chatId);

    const { messageId = 0 } = (replies.at(-1) ?? reply).target;
    const arrived = await tryThumbsUp(telegramApi(env), chatId, messageId).catch(() => false);
    if (!arrived) await signAgain(chatId, replies);
  };
}
