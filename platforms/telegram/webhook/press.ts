import { clip } from '#shared/lib/clip.ts';
import type { WebhookServices } from '#shared/platforms/adapter.ts';
import { describePress } from '#shared/wording/buttons.ts';
import { voiceOn } from '#shared/wording/voice.ts';
import { definition } from '../definition.ts';
import type { CallbackQuery } from './update.ts';

const MAX_TOAST_LENGTH = 200;

/** The Bot API call that stops the button's spinner, with a toast that only the presser sees. */
export async function answerPress(
  { id, from, data = '' }: CallbackQuery,
  press: WebhookServices['press'],
): Promise<object> {
  const { outcome, settings } = await press(String(from.id), data);
  const text = describePress(outcome, voiceOn(definition, settings));
  return {
    method: 'answerCallbackQuery',
    callback_query_id: id,
    text: clip(text, MAX_TOAST_LENGTH),
  };
}
