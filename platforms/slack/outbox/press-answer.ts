// What whoever pressed a button is shown. The answer to Slack's request shows nothing.
import type { Environment } from '#shared/lib/environment.ts';
import type { PressOutcome } from '#shared/messages/press.ts';
import type { Settings } from '#shared/settings.ts';
import { slackApi } from '../api/client.ts';
import { type CommandAnswer, postResponse } from '../api/response-url.ts';
import { type ButtonPress, isDirect } from '../requests/event.ts';
import { answerLate, privately, publicly } from './command-answer.ts';
import { pressText, settledText } from './wording.ts';

/** In the channel if the bot is there, and otherwise in a direct message. */
async function whisper(
  env: Environment,
  { channel, user, threadTs }: ButtonPress,
  answer: CommandAnswer,
): Promise<void> {
  await slackApi(env)('chat.postEphemeral', {
    channel,
    user,
    text: answer.text,
    thread_ts: threadTs,
  }).catch(() => answerLate(env, { user }, answer));
}

/** A private note, which leaves the question as it is. */
export async function tellPresser(
  env: Environment,
  press: ButtonPress,
  answer: CommandAnswer,
): Promise<void> {
  // Slack replaces the question unless it is told not to.
  const note = { ...answer, replace_original: false, thread_ts: press.threadTs };
  if (!(await postResponse(env, press.responseUrl, note))) await whisper(env, press, answer);
}

/** Every press of a settled question replaces it, which also mends one whose edit was lost. */
export async function showPressOutcome(
  env: Environment,
  press: ButtonPress,
  outcome: PressOutcome,
  settings: Settings,
): Promise<void> {
  const { channel, isEphemeral, responseUrl } = press;
  const text = pressText(outcome, settings);
  if (outcome.kind === 'not_yours' || outcome.kind === 'unknown_button')
    return tellPresser(env, press, privately(text));

  const answer = isEphemeral ? privately(text) : publicly(settledText(outcome, settings, press));
  const isShown = await postResponse(env, responseUrl, { ...answer, replace_original: true });
  // The outbox edits any other question.
  if (!isShown && isEphemeral) await whisper(env, press, answer);
  if (!isEphemeral && !isDirect(channel) && outcome.kind === 'refused')
    await whisper(env, press, privately(text));
}
