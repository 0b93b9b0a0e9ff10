// What follows once a question is settled: it says how, and a tip gets the sign that a typed one would.
import type { Environment } from '#shared/lib/environment.ts';
import type { SettledOutcome } from '#shared/messages/outcome.ts';
import type { PromptEdit } from '#shared/messages/press.ts';
import type { Attempt, OutboxHandler } from '#shared/outbox/types.ts';
import { attemptAfter, ignoring, isDeclined, type SlackApi, slackApi } from '../api/client.ts';
import { postResponse } from '../api/response-url.ts';
import { pressText, settledText } from './wording.ts';
import { answerLate, privately, publicly } from './command-answer.ts';

/** How a question was shown, and to whom. */
export type ShownQuestion = { user: string } & (
  | {
      kind: 'message';
      /** Of the sender's message. */
      ts: string;
      /** Absent for an ephemeral question, which only a press can replace. */
      questionTs?: string;
    }
  | { kind: 'command'; responseUrl?: string }
);

const SUCCESS_REACTION = 'white_check_mark';
const DONE: Attempt = { kind: 'sent', pace: { gapMs: 0 } };

export async function addSign(api: SlackApi, channel: string, timestamp: string): Promise<void> {
  await api('reactions.add', { channel, timestamp, name: SUCCESS_REACTION }).catch(
    ignoring('already_reacted'),
  );
}

/** A channel that is gone, or has lost the bot, has nothing to edit. */
function attemptAfterEdit(error: unknown): Attempt {
  const attempt = attemptAfter(error);
  return attempt.kind === 'unreachable' ? DONE : attempt;
}

export function editHandler(env: Environment): OutboxHandler<PromptEdit<ShownQuestion>> {
  const api = slackApi(env);

  async function finishMessage(
    channel: string,
    { ts, questionTs }: Extract<ShownQuestion, { kind: 'message' }>,
    { kind }: SettledOutcome,
    text: string,
  ): Promise<void> {
    if (kind === 'tipped') {
      // Where Slack refuses the reaction, the question itself says that the tip counted.
      await addSign(api, channel, ts).catch((error: unknown) => {
        if (!isDeclined(error)) throw error;
      });
    }
    if (!questionTs) return;
    await api('chat.update', {
      channel,
      ts: questionTs,
      text,
      blocks: '[]',
      // Unlike a post, an update is otherwise read as if a person had typed it.
      parse: 'none',
    }).catch(ignoring('message_not_found'));
  }

  async function finishCommand(
    command: Extract<ShownQuestion, { kind: 'command' }>,
    { kind }: SettledOutcome,
    text: string,
  ): Promise<void> {
    if (kind === 'tipped') return answerLate(env, command, publicly(`<@${command.user}>: ${text}`));
    // A press has replaced the question through an address of its own.
    if (command.responseUrl && (kind === 'expired' || kind === 'replaced'))
      await postResponse(env, command.responseUrl, { ...privately(text), replace_original: true });
  }

  return {
    service: 'slack_edits',
    send({ lane, payload: { outcome, target } }, settings) {
      const finishing =
        target.kind === 'message'
          ? finishMessage(
              lane,
              target,
              outcome,
              settledText(outcome, settings, { ...target, channel: lane }),
            )
          : finishCommand(target, outcome, pressText(outcome, settings));
      return finishing.then(() => DONE, attemptAfterEdit);
    },
  };
}
