import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import { logError } from '#shared/lib/log.ts';
import type { Receipt, Recorded } from '#shared/messages/receiver.ts';
import { drainOutbox, REPLY_BUDGET_MS } from '#shared/outbox/drain.ts';
import { type Act, isDirect } from './event.ts';
import { slackApi } from '../api/client.ts';
import { slackCouriers } from '../outbox.ts';
import { createDirectory } from '../api/directory.ts';
import { createRecorder, type Patience, Unanswered } from './recorder.ts';
import { WAITING_SERVICE } from '../outbox/waiting-events.ts';
import { before, LATE } from './deadline.ts';

/** Takes acts in within Slack's three seconds, and does the rest after the answer. */
export interface Desk {
  /** Throws `Unanswered` if Slack does not say in time who is who. */
  record(act: Act): Promise<Recorded | undefined>;
  /** Leaves the act in the outbox, to be recorded from there. */
  postpone(act: Act): Promise<void>;
  /** Records the act, or else postpones it. Resolves after the commit of either. */
  take(act: Act): Promise<void>;
  noteChannel(id: string, news: { title?: string | null; botPresent?: boolean }): Promise<unknown>;
}

/** Half of the three seconds. The rest is for a cold start and the database. */
const LOOKUP_BUDGET_MS = 1500;

function patienceFor(budgetMs: number): Patience {
  const deadline = Date.now() + budgetMs;
  return async (question) => {
    const answer = await before(deadline, question);
    if (answer === LATE) throw new Error('Slack did not answer in time.');
    return answer;
  };
}

export function createDesk(database: Database, env: Environment): Desk {
  const directory = createDirectory(slackApi(env));
  const recorder = createRecorder(database, directory);
  const couriers = slackCouriers(database, env);

  const noteChannel: Desk['noteChannel'] = (id, news) =>
    database.call('observe_chat', 'slack', { id, isPrivate: isDirect(id), ...news });

  function drain(lane?: string): void {
    afterAnswer(
      'drain_failed',
      drainOutbox(database, couriers, { lane, budgetMs: REPLY_BUDGET_MS }),
    );
  }

  function followUp({ kind, channel }: Act, { queued, chatTitle }: Receipt): void {
    const isInChannel = kind !== 'command' && !isDirect(channel);
    // Elsewhere, recipients get notices in lanes of their own.
    if (queued) drain(isInChannel ? channel : undefined);
    // Admins approve channels by name. If this fails, the channel's next message asks again.
    if (isInChannel && chatTitle === null) {
      const naming = directory
        .channelName(channel)
        .then((title) => noteChannel(channel, { title }));
      afterAnswer('channel_unnamed', naming);
    }
  }

  async function record(act: Act): Promise<Recorded | undefined> {
    const receipt = await recorder(act, patienceFor(LOOKUP_BUDGET_MS));
    if (receipt) followUp(act, receipt);
    return receipt;
  }

  async function postpone(act: Act): Promise<void> {
    // A command may be stuck on its sender's lock, which must hold up nobody else in the channel.
    const lane = act.kind === 'command' ? act.user : act.channel;
    // Stuck calls may have taken every other connection.
    await database.callBriefly('enqueue', WAITING_SERVICE, lane, act);
    drain();
  }

  return {
    record,
    postpone,
    noteChannel,
    async take(act) {
      try {
        await record(act);
      } catch (error) {
        if (!(error instanceof Unanswered)) throw error;
        logError('slack_unanswered', error);
        // Slack retries an event only for minutes.
        await postpone(act);
      }
    },
  };
}
