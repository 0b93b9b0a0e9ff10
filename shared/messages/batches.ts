import type { Result } from '../database/calls.ts';
import type { Database } from '../database/client.ts';
import { gather } from './batcher.ts';
import type { MessageRequest } from './request.ts';

/** A request, and the version of the settings that it was read by. */
export type Reading<Request = MessageRequest> = [request: Request, settingsVersion: number];

type Answer = Result<'receive_message'>;

const BATCHES = { most: 16, callPatienceMs: 1000, itemPatienceMs: 50 };
/** Each new person or unknown name takes locks, and Postgres has room for only a few thousand. */
const MOST_NAMES_IN_COMPANY = 24;

function namesIn({ people, intent }: MessageRequest): number {
  const awards = intent.kind === 'tip' ? intent.awards : [];
  return awards.reduce((sum, { recipients }) => sum + recipients.length, people.length);
}

/**
 * Calls `bren.receive_message`. Messages that arrive together share one call and one commit, which
 * costs each far less. If a batch gives up or fails, its messages go alone, so that a message only
 * waits or fails for a reason of its own. Should the batch have committed, their keys say so.
 */
export function recordInBatches(database: Database): (reading: Reading) => Promise<Answer> {
  const alone = async (reading: Reading): Promise<Answer> =>
    database.callInOneTrip('receive_message', ...reading);

  async function send(readings: Reading[]): Promise<Promise<Answer>[]> {
    if (readings.length === 1) return readings.map(alone);
    const answers = await database.callBriefly('receive_messages', readings).catch(() => null);
    if (answers) return answers.map((answer) => Promise.resolve(answer));

    // One sender's go in turn, so that an undo follows its tip and a locked sender takes one connection.
    const latest = new Map<string | null, Promise<unknown>>();
    return readings.map((reading) => {
      const { senderId } = reading[0];
      const retry = (): Promise<Answer> => alone(reading);
      const answer = Promise.resolve(latest.get(senderId)).then(retry, retry);
      latest.set(senderId, answer);
      return answer;
    });
  }

  const inCompany = gather(send, BATCHES);
  return (reading) =>
    namesIn(reading[0]) > MOST_NAMES_IN_COMPANY ? alone(reading) : inCompany(reading);
}
