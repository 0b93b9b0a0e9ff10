import { type Database, DatabaseAway } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import { logError } from '#shared/lib/log.ts';
import type { Recorded } from '#shared/messages/receiver.ts';
import type { Command } from '../requests/event.ts';
import {
  answerLate,
  failureAnswer,
  outcomeText,
  privately,
  privateOutcome,
  publicly,
} from '../outbox/command-answer.ts';
import type { CommandAnswer } from '../api/response-url.ts';
import { isPassing } from '../outbox/waiting-events.ts';
import * as m from '#shared/i18n/messages.ts';
import { before, LATE } from '#shared/http/deadline.ts';
import { ANSWER_BUDGET_MS } from '#shared/outbox/hand-over.ts';
import { handOver } from './hand-over.ts';
import type { Intake } from './intake.ts';
import { commandSchema } from './payloads.ts';

interface Services {
  database: Database;
  env: Environment;
  intake: Intake;
}

/** What Slack sends in place of a name that it keeps back. */
const PLACEHOLDER_NAMES = ['directmessage', 'privategroup'];

function readCommand(form: URLSearchParams): Command {
  const { success, data, error } = commandSchema.safeParse(Object.fromEntries(form));
  if (!success) {
    const field = error.issues[0]?.path.join('.');
    throw new HttpError(400, 'bad_command', `The command's ${field} is missing or not valid.`);
  }
  const { text = '', channel_name: name } = data;
  return {
    kind: 'command',
    team: data.team_id,
    channel: data.channel_id,
    channelName: name && !PLACEHOLDER_NAMES.includes(name) ? name : null,
    user: data.user_id,
    triggerId: data.trigger_id,
    text,
    responseUrl: data.response_url,
    receivedAt: Date.now(),
  };
}

async function promptAnswer(
  command: Command,
  receipt: Recorded | undefined,
  { database, env }: Services,
): Promise<CommandAnswer> {
  const kind = receipt?.outcome?.kind;
  // Whoever replays a request reads its answer, and must not get a link to the sender's account.
  if (receipt?.repeated && kind === 'link') return privately(m.reply_link_repeated());
  // Slack publishes the command along with a public answer, and its words must ping no channel.
  const isPublic = kind === 'tipped' && !receipt?.repeated && !command.text.includes('<!');
  const text = await outcomeText(database, env, receipt);
  return isPublic ? publicly(text) : privateOutcome(database, command, receipt, text);
}

/** The outcome rides in the answer if it can, which reaches even a channel that the bot is not in. */
export async function answerCommand(
  form: URLSearchParams,
  services: Services,
): Promise<CommandAnswer> {
  const deadline = Date.now() + ANSWER_BUDGET_MS;
  const command = readCommand(form);
  try {
    const receipt = await before(deadline, services.intake.record(command));
    const answer =
      receipt === LATE ? LATE : await before(deadline, promptAnswer(command, receipt, services));
    if (answer !== LATE) return answer;
  } catch (error) {
    logError('slack_command_failed', error);
    if (!isPassing(error)) return failureAnswer(error);
  }
  await handOver(command, services.intake, deadline, () =>
    answerLate(services.env, command, failureAnswer(new DatabaseAway())),
  );
  return privately(m.reply_still_working());
}
