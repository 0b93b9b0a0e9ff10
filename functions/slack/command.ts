import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import { replyText } from '#shared/slack/wording.ts';
import type { Desk } from './desk.ts';
import { commandSchema } from './payloads.ts';

interface CommandAnswer {
  response_type: 'ephemeral' | 'in_channel';
  text: string;
}

/** What Slack sends in place of a name that it keeps back. */
const PLACEHOLDER_NAMES = ['directmessage', 'privategroup'];

function privately(text: string): CommandAnswer {
  return { response_type: 'ephemeral', text };
}

/** The outcome rides in the answer, which reaches even a channel that the bot is not in. */
export async function answerCommand(
  form: URLSearchParams,
  { database, env, desk }: { database: Database; env: Environment; desk: Desk },
): Promise<CommandAnswer> {
  const command = commandSchema.safeParse(Object.fromEntries(form));
  if (!command.success) {
    const field = command.error.issues[0]?.path.join('.');
    throw new HttpError(400, 'bad_command', `The command's ${field} is missing or not valid.`);
  }
  const { text = '', channel_name: name } = command.data;
  const receipt = await desk.take({
    kind: 'command',
    team: command.data.team_id,
    channel: command.data.channel_id,
    channelName: name && !PLACEHOLDER_NAMES.includes(name) ? name : null,
    user: command.data.user_id,
    triggerId: command.data.trigger_id,
    text,
  });
  if (receipt === 'waiting') {
    return privately(
      "Slack isn't telling me who is who just now. No need to repeat that: I'll keep trying, and message you.",
    );
  }

  if (!receipt?.outcome) return privately('Only people can use this command.');
  const { outcome, repeated, settings } = receipt;
  // Whoever replays a request reads its answer, and must not get a link to the sender's account.
  if (repeated && outcome.kind === 'link') return privately('Ask again for a new link.');

  const answer = await replyText(database, env, outcome, settings);
  // Slack publishes the command along with a public answer, and its words must ping no channel.
  const isPublic = outcome.kind === 'tipped' && !repeated && !text.includes('<!');
  return isPublic ? { response_type: 'in_channel', text: answer } : privately(answer);
}
