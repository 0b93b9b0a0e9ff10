import type { Database } from '#shared/database/client.ts';
import { before, LATE } from '#shared/http/deadline.ts';
import { describeError } from '#shared/lib/log.ts';
import type { Receiver, Recorded } from '#shared/messages/receiver.ts';
import { type SlackEvent, externalId, isDirect, userOf } from './event.ts';
import { type Account, type Directory, SYSTEM_USERS } from '../api/directory.ts';
import { requestFor } from './request.ts';

/** Slack has not said who is who, so nothing was recorded. */
export class Unanswered extends Error {
  constructor(cause: unknown) {
    super(describeError(cause), { cause });
  }
}

/** Gives undefined for an event that is not the bot's business. Slack is waited for until the deadline. */
export type Recorder = (event: SlackEvent, deadline?: number) => Promise<Recorded | undefined>;

const UNLABELLED_CHANNEL = /<#(\w{1,32})\|?>/g;
const MAX_CHANNELS_ASKED = 5;

async function answerTo<Answer>(question: Promise<Answer>, deadline?: number): Promise<Answer> {
  const answer = await (deadline === undefined ? question : before(deadline, question)).catch(
    (cause: unknown) => {
      throw new Unanswered(cause);
    },
  );
  if (answer === LATE) throw new Unanswered(new Error('Slack did not answer in time.'));
  return answer;
}

function needsBotId(event: SlackEvent): boolean {
  if (!('text' in event) || event.text.includes('<@')) return true;
  return event.kind === 'message' && Boolean(event.thread ?? event.viaApp);
}

function concernsBot(event: SlackEvent): boolean {
  if (event.kind === 'join') return event.user === event.botId;
  if (event.user === event.botId || SYSTEM_USERS.includes(event.user)) return false;
  return (
    event.kind !== 'message' || isDirect(event.channel) || event.text.includes(`<@${event.botId}`)
  );
}

/** Records events. Between known people that is one call to Postgres and none to Slack. */
export function createRecorder(
  database: Database,
  directory: Directory,
  receive: Receiver,
): Recorder {
  /** Slack may leave out the name in a channel's reference, and that name may be a value. */
  async function labelChannels(text: string): Promise<string> {
    const ids = new Set(Array.from(text.matchAll(UNLABELLED_CHANNEL), ([, id = '']) => id));
    const asked = [...ids].slice(0, MAX_CHANNELS_ASKED);
    const names = await Promise.all(asked.map((id) => directory.channelName(id)));
    return text.replace(
      UNLABELLED_CHANNEL,
      (_, id: string) => `<#${id}|${names[asked.indexOf(id)] ?? ''}>`,
    );
  }

  /** Slack can lose the event that says so, and a deactivated account is an unknown user until it is back. */
  async function noteActive(id: string, { status, name }: Account, askedAt: string): Promise<void> {
    if (status === 'person')
      await database.call('update_account', 'slack', id, name, false, askedAt);
  }

  return async (given, deadline) => {
    const wait = <Answer>(question: Promise<Answer>): Promise<Answer> =>
      answerTo(question, deadline);
    const event = structuredClone(given);
    if (needsBotId(event)) event.botId ??= await wait(directory.botId());
    if (!concernsBot(event)) return undefined;
    if ('text' in event && event.text.includes('<#'))
      event.text = await wait(labelChannels(event.text));
    if (event.kind === 'message' && event.thread && event.thread.starter === undefined) {
      event.thread.starter = await wait(directory.threadStarter(event.channel, event.thread.ts));
    }

    const accounts = new Map<string, Account>(
      SYSTEM_USERS.map((user) => [user, { status: 'bot', name: '' }]),
    );
    for (;;) {
      const receipt = await receive((settings) => requestFor(event, accounts, settings));
      if (!receipt.strangers) return receipt;
      const askedAt = new Date().toISOString();
      const meet = async (user: string): Promise<void> => {
        const account = await wait(directory.account(user));
        accounts.set(user, account);
        await noteActive(externalId(event.team, user), account, askedAt);
      };
      await Promise.all(receipt.strangers.map(userOf).map(meet));
      // What an app posts is a person's only on Slack's word. No bot is ever stored, so each is asked about.
      const author = accounts.get(event.user)?.status ?? 'person';
      if (event.kind === 'message' && event.viaApp && author !== 'person') return undefined;
    }
  };
}
