// What a command is told, and how that reaches its sender once Slack has stopped waiting.
import { type Database, DatabaseAway } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Recorded } from '#shared/messages/receiver.ts';
import type { Command } from '../webhook/event.ts';
import { slackApi } from '../api/client.ts';
import { SLASH_COMMAND } from '../commands.ts';
import { contentOf } from '../text/literal-text.ts';
import { type CommandAnswer, postResponse } from '../api/response-url.ts';
import { replyText } from './wording.ts';

export function privately(text: string): CommandAnswer {
  return { response_type: 'ephemeral', ...contentOf(text) };
}

export function publicly(text: string): CommandAnswer {
  return { response_type: 'in_channel', ...contentOf(text) };
}

export const STILL_WORKING = privately(
  "This is taking longer than usual. No need to repeat it: I'll keep trying, and tell you how it went.",
);

/** A call that was cut off may have committed. Any other failure has rolled back. */
export function failureAnswer(error: unknown): CommandAnswer {
  return privately(
    error instanceof DatabaseAway
      ? `I can't reach my records, so I can't tell whether that went through. Check ${SLASH_COMMAND} allowance before you try again.`
      : "That didn't work, and nothing was sent or changed. Please try again in a while.",
  );
}

export async function outcomeText(
  database: Database,
  env: Environment,
  receipt: Recorded | undefined,
): Promise<string> {
  if (!receipt?.outcome) return 'Only people can use this command.';
  return replyText(database, env, receipt.outcome, receipt.settings);
}

/** Where the command was typed if Slack still allows that, and otherwise in a direct message. */
export async function answerLate(
  env: Environment,
  { user, responseUrl }: Command,
  answer: CommandAnswer,
): Promise<void> {
  if (responseUrl && (await postResponse(env, responseUrl, answer))) return;
  const { text, mrkdwn } = answer;
  await slackApi(env)('chat.postMessage', { channel: user, text, mrkdwn, unfurl_links: false });
}
