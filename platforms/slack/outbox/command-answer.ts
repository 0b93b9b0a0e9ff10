// What a command is told, and how that reaches its sender once Slack has stopped waiting.
import { type Database, DatabaseAway } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Recorded } from '#shared/messages/receiver.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Command } from '../requests/event.ts';
import { slackApi } from '../api/client.ts';
import { SLASH_COMMAND } from '../commands.ts';
import { questionBlocks } from '../text/buttons.ts';
import { contentOf } from '../text/literal-text.ts';
import { type CommandAnswer, postResponse } from '../api/response-url.ts';
import type { ShownQuestion } from './question-edits.ts';
import { replyText } from './wording.ts';

export function privately(text: string): CommandAnswer {
  return { response_type: 'ephemeral', ...contentOf(text) };
}

export function publicly(text: string): CommandAnswer {
  return { response_type: 'in_channel', ...contentOf(text) };
}

/** A call that was cut off may have committed. Any other failure has rolled back. */
export function failureAnswer(error: unknown): CommandAnswer {
  return privately(
    error instanceof DatabaseAway
      ? m.reply_outcome_unknown({ command: `${SLASH_COMMAND} allowance` })
      : m.reply_failed(),
  );
}

export async function outcomeText(
  database: Database,
  env: Environment,
  receipt: Recorded | undefined,
): Promise<string> {
  if (!receipt?.outcome) return m.reply_people_only();
  return replyText(database, env, receipt.outcome, receipt.settings);
}

/** A question gets its buttons, and Postgres learns where to say what became of it. */
export async function privateOutcome(
  database: Database,
  { team, channel, user, responseUrl }: Command,
  receipt: Recorded | undefined,
  text: string,
): Promise<CommandAnswer> {
  if (receipt?.outcome?.kind !== 'asked' || !receipt.outcome.promptId) return privately(text);
  const shown: ShownQuestion = { kind: 'command', user, responseUrl };
  await database.call('note_prompt_shown', receipt.outcome.promptId, channel, shown);
  return {
    ...privately(text),
    blocks: questionBlocks(receipt.outcome, text, team, receipt.settings),
  };
}

/** Where the command was typed if Slack still allows that, and otherwise in a direct message. */
export async function answerLate(
  env: Environment,
  { user, responseUrl }: Pick<Command, 'user' | 'responseUrl'>,
  answer: CommandAnswer,
): Promise<void> {
  if (responseUrl && (await postResponse(env, responseUrl, answer))) return;
  const { text, mrkdwn } = answer;
  const blocks = answer.blocks && JSON.stringify(answer.blocks);
  await slackApi(env)('chat.postMessage', {
    channel: user,
    text,
    mrkdwn,
    blocks,
    unfurl_links: false,
  });
}
