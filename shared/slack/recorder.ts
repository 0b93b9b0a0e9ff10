import type { Database } from '../database/client.ts';
import { createReceiver, type Recorded } from '../messages/receiver.ts';
import { type Act, isDirect, userOf } from './act.ts';
import type { Account, Directory } from './directory.ts';
import { requestFor } from './request.ts';

/** The outbox service of acts that wait for Slack to say who is who. */
export const WAITING_SERVICE = 'slack-waiting';

/** Wraps each question to Slack, so that a caller in a hurry can give up on it. */
export type Patience = <Answer>(question: Promise<Answer>) => Promise<Answer>;

/** Gives undefined for an act that is not the bot's business. */
export type Recorder = (
  act: Act,
  manner: { late: boolean; wait: Patience },
) => Promise<Recorded | undefined>;

const UNLABELLED_CHANNEL = /<#(\w{1,32})\|?>/g;
const MAX_CHANNELS_ASKED = 5;

function needsBotId(act: Act): boolean {
  return !('text' in act) || act.text.includes('<@') || ('thread' in act && !!act.thread);
}

function concernsBot(act: Act): boolean {
  if (act.kind === 'join') return act.user === act.botId;
  if (act.user === act.botId) return false;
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

  return async (given, { late, wait }) => {
    const act = structuredClone(given);
    if (needsBotId(act)) act.botId ??= await wait(directory.botId());
    if (!concernsBot(act)) return undefined;
    if ('text' in act && act.text.includes('<#')) act.text = await wait(labelChannels(act.text));
    if (act.kind === 'message' && act.thread && act.thread.starter === undefined) {
      act.thread.starter = await wait(directory.threadStarter(act.channel, act.thread.ts));
    }

    const accounts = new Map<string, Account>();
    for (;;) {
      const receipt = await receive((settings) => requestFor(act, { accounts, late }, settings));
      if (!receipt.strangers) return receipt;
      const meet = async (user: string): Promise<unknown> =>
        accounts.set(user, await directory.account(user));
      await wait(Promise.all(receipt.strangers.map(userOf).map(meet)));
    }
  };
}
