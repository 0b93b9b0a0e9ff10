import { afterAnswer } from '#shared/http/after-answer.ts';
import { logError } from '#shared/lib/log.ts';
import type { Receipt, Recorded } from '#shared/messages/receiver.ts';
import type { WebhookServices } from '#shared/platforms/adapter.ts';
import { type ButtonPress, type SlackEvent, isDirect } from '../requests/event.ts';
import { slackApi } from '../api/client.ts';
import { createDirectory } from '../api/directory.ts';
import { createRecorder, Unanswered } from '../requests/recorder.ts';
import { WAITING_SERVICE } from '../outbox/waiting-events.ts';

/** Takes events in within Slack's three seconds, and does the rest after the answer. */
export interface Intake {
  /** Throws `Unanswered` if Slack does not say in time who is who. */
  record(event: SlackEvent): Promise<Recorded | undefined>;
  /** Leaves the event in the outbox, to be recorded from there. */
  postpone(event: SlackEvent | ButtonPress): Promise<void>;
  /** Records the event, or else postpones it. Resolves after the commit of either. */
  take(event: SlackEvent): Promise<void>;
  noteChannel(id: string, news: { title?: string | null; botPresent?: boolean }): Promise<unknown>;
}

/** Half of the three seconds. The rest is for a cold start and the database. */
const LOOKUP_BUDGET_MS = 1500;

export function createIntake({ database, env, receive, sendReplies }: WebhookServices): Intake {
  const directory = createDirectory(slackApi(env));
  const recorder = createRecorder(database, directory, receive);

  const noteChannel: Intake['noteChannel'] = (id, news) =>
    database.call('observe_chat', 'slack', { id, isPrivate: isDirect(id), ...news });

  function nameChannel({ kind, channel }: SlackEvent, { chatTitle }: Receipt): void {
    const isInChannel = kind !== 'command' && !isDirect(channel);
    // Admins approve channels by name. If this fails, the channel's next message asks again.
    if (isInChannel && chatTitle === null) {
      const naming = directory
        .channelName(channel)
        .then((title) => noteChannel(channel, { title }));
      afterAnswer('channel_unnamed', naming);
    }
  }

  async function record(event: SlackEvent): Promise<Recorded | undefined> {
    const receipt = await recorder(event, Date.now() + LOOKUP_BUDGET_MS);
    if (receipt) nameChannel(event, receipt);
    return receipt;
  }

  async function postpone(event: SlackEvent | ButtonPress): Promise<void> {
    // A command or a press may be stuck on its sender's lock, which must hold up nobody else in the channel.
    const lane = event.kind === 'command' || event.kind === 'press' ? event.user : event.channel;
    // Stuck calls may have taken every other connection.
    await database.callOnBatchPool('enqueue', WAITING_SERVICE, lane, event);
    sendReplies();
  }

  return {
    record,
    postpone,
    noteChannel,
    async take(event) {
      try {
        await record(event);
      } catch (error) {
        if (!(error instanceof Unanswered)) throw error;
        logError('slack_unanswered', error);
        // Slack retries an event only for minutes.
        await postpone(event);
      }
    },
  };
}
