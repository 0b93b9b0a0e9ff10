import { requireSetting } from '#shared/lib/environment.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import { parseJsonObject } from '#shared/http/body.ts';
import { HttpError } from '#shared/http/errors.ts';
import { matchesSecret } from '#shared/http/secrets.ts';
import { logError } from '#shared/lib/log.ts';
import type { Adapter, Webhook, WebhookServices } from '#shared/platforms/adapter.ts';
import { definition } from './definition.ts';
import { outbox } from './outbox.ts';
import { THUMBS_UP } from './outbox/sign.ts';
import { answerPress } from './webhook/press.ts';
import { requestFor, type TelegramRequest } from './webhook/requests.ts';
import { noteRights } from './webhook/rights.ts';
import { createThumbCheck } from './webhook/thumb-check.ts';
import { type Update, updateSchema } from './webhook/update.ts';

function webhook({ database, env, receive, press, sendReplies }: WebhookServices): Webhook {
  const checkThumb = createThumbCheck(env, signAgain);

  async function signAgain(lane: string, replies: TelegramRequest['reply'][]): Promise<void> {
    await database.call('queue_signs', 'telegram', replies);
    sendReplies(lane);
  }

  /** Resolves after the commit, with the Bot API call (if any) that rides in the answer. */
  async function handle(update: Update): Promise<object> {
    if (update.callback_query) return answerPress(update.callback_query, press);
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

    const { outcome, mayReact, repeated, request } = await receive((settings) =>
      requestFor(event, updateId, settings),
    );
    const { reply } = request;
    const lane = String(chatId);
    if ('new_chat_member' in event && (await noteRights(database, event, updateId)))
      sendReplies(lane);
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

  return {
    verify(delivery) {
      const secret = requireSetting(env, 'TELEGRAM_WEBHOOK_SECRET');
      if (matchesSecret(delivery.header('x-telegram-bot-api-secret-token'), secret)) return true;
      throw new HttpError(
        401,
        'bad_secret',
        'X-Telegram-Bot-Api-Secret-Token is missing or wrong.',
      );
    },
    async answer(body) {
      const update = updateSchema.safeParse(parseJsonObject(body));
      if (update.success) return handle(update.data);
      // Telegram would retry a refused update for a day, holding up the rest of its chat.
      logError('update_unreadable', `unexpected ${update.error.issues[0]?.path.join('.')}`);
      return {};
    },
  };
}

export const adapter: Adapter = { definition, outbox, webhook };
