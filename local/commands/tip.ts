import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import type { User } from 'grammy/types';
import type { Allowance } from '#shared/messages/outcome.ts';
import { CliError } from '#cli/lib/errors.ts';
import { functionUrl } from '#cli/lib/function-url.ts';
import { readStatus, type Status } from '#cli/lib/status.ts';
import { STAND_IN_BOT } from '#platforms/telegram/local/stand-in/bot-user.ts';
import {
  createPeopleClient,
  type PeopleClient,
} from '#platforms/telegram/local/stand-in/people-client.ts';

const chat = { id: -1009000000000, type: 'supergroup', title: 'Sample group' } as const;
const ALICE = {
  id: 9000000001,
  is_bot: false,
  first_name: 'Alice',
  last_name: '(sample)',
  username: 'alice',
};
const BOBBY = {
  id: 9000000002,
  is_bot: false,
  first_name: 'Bobby',
  last_name: '(sample)',
  username: 'bobby',
};
const REPLY_WAIT_MS = 4000;

/** What the bot did about a message. A reply comes after the webhook's answer, so it can take a moment. */
async function botAnswer(people: PeopleClient, messageId: number): Promise<string> {
  const deadline = Date.now() + REPLY_WAIT_MS;
  while (Date.now() < deadline) {
    for (const message of await people.transcript(chat.id)) {
      const [reaction] = message.message_id === messageId ? message.reactions : [];
      if (reaction) return `reacted ${reaction.emoji}`;
      if (message.reply_to_message?.message_id === messageId) return message.text ?? '';
    }
    await sleep(100);
  }
  return '(no answer)';
}

async function describeBalance(
  { apiUrl, secretKey }: Status,
  { id, username }: User,
): Promise<string> {
  const response = await fetch(functionUrl(apiUrl, `api/v1/members/telegram/${id}`), {
    headers: { apikey: secretKey },
  });
  if (!response.ok)
    throw new CliError(`The API answered ${response.status}: ${await response.text()}`);
  const { points, allowance } = (await response.json()) as { points: number; allowance: Allowance };
  return `${username} has ${points} points, and ${allowance.remaining} of ${allowance.total} left to give`;
}

/** The lines with which a stack that has just started offers this command, if it would work. */
export function firstTipHint(home: string, status: Status): string[] {
  if (!status.telegramUrl) return [];
  // Another terminal does not have this one's BREN_HOME.
  const quoted = `'${home.replaceAll("'", String.raw`'\''`)}'`;
  const command = `${process.env.BREN_HOME ? `BREN_HOME=${quoted} ` : ''}npx bren tip`;
  return ['', 'Send a first tip from another terminal:', '', `  ${command}`];
}

export const tip = new Command('tip')
  .description(
    'say something in a sample Telegram group on the local stack, and see what comes of it',
  )
  .argument('[message]', 'what Bobby says', `@${STAND_IN_BOT.username} 50 $bren @alice`)
  .action(async (text: string) => {
    const status = await readStatus();
    if (!status.telegramUrl) {
      throw new CliError('This stack talks to the real Telegram. Send your tip in a group there.');
    }

    const people = createPeopleClient(status.telegramUrl);
    const say = async (from: User, words: string): Promise<number> => {
      console.log(`${from.username}: ${words}`);
      return (await people.say({ chat, from, text: words })).message_id;
    };
    await say(ALICE, 'The release notes are up.');
    const answer = await botAnswer(people, await say(BOBBY, text));
    console.log(`${STAND_IN_BOT.username}: ${answer}\n`);
    for (const user of [ALICE, BOBBY]) console.log(await describeBalance(status, user));
  });
