import type { Database } from '#shared/database/client.ts';
import { describeError } from '#shared/lib/log.ts';
import { createReceiver, type Recorded } from '#shared/messages/receiver.ts';
import { type Act, externalId, isDirect, userOf } from './event.ts';
import { type Account, type Directory, SYSTEM_USERS } from '../api/directory.ts';
import { requestFor } from './request.ts';

/** Slack has not said who is who, so nothing was recorded. */
export class Unanswered extends Error {
  constructor(cause: unknown) {
    super(describeError(cause), { cause });
  }
}

/** Wraps each question to Slack, so that a caller in a hurry can give up on it. */
export type Patience = <Answer>(question: Promise<Answer>) => Promise<Answer>;

/** Gives undefined for an act that is not the bot's business. */
export type Recorder = (act: Act, patience?: Patience) => Promise<Recorded | undefined>;

const UNLABELLED_CHANNEL = /<#(\w{1,32})\|?>/g;
const MAX_CHANNELS_ASKED = 5;

function needsBotId(act: Act): boolean {
  if (!('text' in act) || act.text.includes('<@')) return true;
  return act.kind === 'message' && Boolean(act.thread ?? act.viaApp);
}

function concernsBot(act: Act): boolean {
  if (act.kind === 'join') return act.user === act.botId;
  if (act.user === act.botId || SYSTEM_USERS.includes(act.user)) return false;
  return act.kind !== 'message' || isDirect(act.channel) || act.text.includes(`<@${act.botId}`);
}

/** Records acts. Between known people that is one call to Postgres and none to Slack. */
export function createRecorder(database: Database, directory: Directory): Recorder {
  const receive = createReceiver(database);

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

  /** Slack can lose the event that says so, and a deactivated account is a stranger until it is back. */
  async function noteActive(
    id: string,
    { standing, name }: Account,
    askedAt: string,
  ): Promise<void> {
    if (standing === 'person')
      await database.call('update_account', 'slack', id, name, false, askedAt);
  }

  return async (given, patience = (question) => question) => {
    const wait: Patience = (question) =>
      patience(question).catch((cause: unknown) => {
        throw new Unanswered(cause);
      });
    const act = structuredClone(given);
    if (needsBotId(act)) act.botId ??= await wait(directory.botId());
    if (!concernsBot(act)) return undefined;
    if ('text' in act && act.text.includes('<#')) act.text = await wait(labelChannels(act.text));
    if (act.kind === 'message' && act.thread && act.thread.starter === undefined) {
      act.thread.starter = await wait(directory.threadStarter(act.channel, act.thread.ts));
    }

    const accounts = new Map<string, Account>(
      SYSTEM_USERS.map((user) => [user, { standing: 'bot', name: '' }]),
    );
    for (;;) {
      const receipt = await receive((settings) => requestFor(act, accounts, settings));
      if (!receipt.strangers) return receipt;
      const askedAt = new Date().toISOString();
      const meet = async (user: string): Promise<void> => {
        const account = await wait(directory.account(user));
        accounts.set(user, account);
        await noteActive(externalId(act.team, user), account, askedAt);
      };
      await Promise.all(receipt.strangers.map(userOf).map(meet));
      // What an app posts is a person's only on Slack's word. No bot is ever stored, so each is asked about.
      const author = accounts.get(act.user)?.standing ?? 'person';
      if (act.kind === 'message' && act.viaApp && author !== 'person') return undefined;
    }
  };
}
