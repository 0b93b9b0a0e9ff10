// A question's buttons, and the edit that takes them off.
import type { InlineKeyboardMarkup } from 'grammy/types';
import type { Environment } from '#shared/lib/environment.ts';
import type { Question } from '#shared/messages/outcome.ts';
import type { PromptEdit } from '#shared/messages/press.ts';
import type { Attempt, OutboxHandler, Pace } from '#shared/outbox/types.ts';
import type { Settings } from '#shared/settings.ts';
import { describePress, questionButtons } from '#shared/wording/buttons.ts';
import { voiceOn } from '#shared/wording/voice.ts';
import { telegramApi } from '../api/client.ts';
import { definition } from '../definition.ts';
import { attemptAfter, isBadRequest } from './attempt.ts';

/** Telegram sets no limit, but a narrow phone cuts off the rest. */
const MAX_LABEL_LENGTH = 40;
/** Telegram allows a bot 20 edits a minute in a group. */
const EDIT_PACE: Pace = { gapMs: 1000, perMinute: 20, busyAt: 10 };
const NOTHING_TO_EDIT = /message is not modified|message to edit not found|MESSAGE_ID_INVALID/;

/** Undefined for a question in words. */
export function keyboardOf(
  question: Question,
  settings: Settings,
): InlineKeyboardMarkup | undefined {
  const rows = questionButtons(question, voiceOn(definition, settings), MAX_LABEL_LENGTH).map(
    ({ label, data }) => [{ text: label, callback_data: data }],
  );
  return rows.length > 0 ? { inline_keyboard: rows } : undefined;
}

/** A question that is gone, or is in a chat that has moved or lost the bot, needs no edit. */
function attemptAfterEdit(error: unknown): Attempt {
  const attempt = attemptAfter(error);
  const isGone = attempt.kind === 'moved' || attempt.kind === 'unreachable';
  return isGone || isBadRequest(error, NOTHING_TO_EDIT) ? { kind: 'sent' } : attempt;
}

export function editHandler(env: Environment): OutboxHandler<PromptEdit<{ messageId: number }>> {
  return {
    service: 'telegram_edits',
    // An edit with no reply_markup takes the keyboard away.
    send: ({ lane, payload: { outcome, target } }, settings) =>
      telegramApi(env)
        .editMessageText(
          Number(lane),
          target.messageId,
          describePress(outcome, voiceOn(definition, settings)),
          { link_preview_options: { is_disabled: true } },
        )
        .then(() => ({ kind: 'sent', pace: EDIT_PACE }), attemptAfterEdit),
  };
}
