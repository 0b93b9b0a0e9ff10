import { Hono } from 'hono';
import { openDatabase } from '#shared/database/client.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import { limitBody, parseJsonObject } from '#shared/http/body.ts';
import { answerError, answerNotFound, HttpError } from '#shared/http/errors.ts';
import { matchesSecret } from '#shared/http/secrets.ts';
import { logError } from '#shared/lib/log.ts';
import { createReceiver } from '#shared/messages/receiver.ts';
import { drainOutbox, REPLY_BUDGET_MS } from '#shared/outbox/drain.ts';
import { telegramCourier } from './outbox.ts';
import { THUMBS_UP } from './outbox/sign.ts';
import { requestFor, type TelegramRequest } from './webhook/requests.ts';
import { noteRights } from './webhook/rights.ts';
import { createThumbCheck } from './webhook/thumb-check.ts';
import { type Update, updateSchema } from './webhook/update.ts';

export function createApp(env: Environment): Hono {
  const database = openDatabase(env);
  const receive = createReceiver(database);
  const couriers = [telegramCourier(database, env)];
  const checkThumb = createThumbCheck(env, signAgain);

  function drain(lane: string): void {
    const options = { lane, budgetMs: REPLY_BUDGET_MS };
    afterAnswer('drain_failed', drainOutbox(database, couriers, options));
  }

  async function signAgain(lane: string, replies: TelegramRequest['reply'][]): Promise<void> {
    await database.call('queue_signs', 'telegram', replies);
    drain(lane);
  }

  /** Resolves after the commit, with the Bot API call (if any) that rides in the answer. */
  async function handle(update: Update): Promise<object> {
    const {
      update_id: updateId,
      message,
      message_reaction: reaction,
      my_chat_member: membership,
    } = update;
    const event = message ?? reaction ?? membership;
    if (!event || event.chat.type === 'channel') return {};

    const chatId = event.chat.id;
    if (message?.migrate_to_chat_id || message?.migrate_from_chat_id) {
      const from = String(message.migrate_from_chat_id ?? chatId);
      await database.call(
        'move_chat',
        'telegram',
        from,
        String(message.migrate_to_chat_id ?? chatId),
      );
      return {};
    }

    let reply!: TelegramRequest['reply'];
    const { outcome, queued, mayReact, repeated } = await receive((settings) => {
      const request = requestFor(event, updateId, settings);
      reply = request.reply;
      return request;
    });
    const lane = String(chatId);
    const noticed = 'new_chat_member' in event && (await noteRights(database, event, updateId));
    if (queued || noticed) drain(lane);
    // The first delivery's answer may have been lost, and a 👍 with it.
    if (repeated && outcome?.kind === 'tipped') await signAgain(lane, [reply]);
    if (!mayReact) return {};

    afterAnswer('thumb_unchecked', checkThumb(lane, reply));
    return {
      method: 'setMessageReaction',
      chat_id: chatId,
      message_id: reply.target.messageId,
      reaction: THUMBS_UP,
    };
  }

  return new Hono()
    .onError(answerError)
    .notFound(answerNotFound)
    .post(
      '/telegram',
      (c, next) => {
        const secret = requireSetting(env, 'TELEGRAM_WEBHOOK_SECRET');
        if (matchesSecret(c.req.header('x-telegram-bot-api-secret-token'), secret)) return next();
        throw new HttpError(
          401,
          'bad_secret',
          'X-Telegram-Bot-Api-Secret-Token is missing or wrong.',
        );
      },
      limitBody,
      async (c) => {
        const update = updateSchema.safeParse(parseJsonObject(await c.req.text()));
        if (update.success) return c.json(await handle(update.data));
        // Telegram would retry a refused update for a day, holding up the rest of its chat.
        logError('update_unreadable', `unexpected ${update.error.issues[0]?.path.join('.')}`);
        return c.json({});
      },
    );
}
