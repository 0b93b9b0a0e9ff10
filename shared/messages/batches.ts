import type { Result } from '../database/calls.ts';
import type { Database } from '../database/client.ts';
import { logError } from '../lib/log.ts';
import { type BatchLimits, createBatcher } from './batcher.ts';
import type { MessageRequest } from './request.ts';

/** A request, and the version of the settings that it was read by. */
export type VersionedRequest<Request = MessageRequest> = [
  request: Request,
  settingsVersion: number,
];

type Answer = Result<'receive_message'>;

const LIMITS: BatchLimits = {
  // Each message then bears a sixteenth of the round trip and the commit. More would save little,
  // and a batch holds every sender's lock until its last message is done.
  maxItems: 16,
  // Well above a round trip to a database in another region. At 50 ms, small batches left one after
  // another, and queued for the batch pool's two connections.
  callWaitMs: 1000,
  // A single message takes about 5.5 ms (docs/reference/performance.md), so one that takes ten
  // times that is waiting for a lock.
  itemWaitMs: 50,
};

/**
 * Each new person or unknown name takes a lock, and by default Postgres has room for 64 for each
 * connection, a few thousand in all. This fits a tip to ten people, who each count twice, and keeps
 * two full batches to 768 names.
 */
const MAX_NAMES_IN_BATCHED_MESSAGE = 24;

function namesIn({ people, intent }: MessageRequest): number {
  const awards = intent.kind === 'tip' ? intent.awards : [];
  return awards.reduce((sum, { recipients }) => sum + recipients.length, people.length);
}

/**
 * Calls `bren.receive_message`. Messages that arrive together share one call and one commit, which
 * costs each far less. If a batch gives up or fails, its messages are sent singly, so that a message only
 * waits or fails for a reason of its own. Should the batch have committed, their keys say so.
 */
export function recordInBatches(
  database: Database,
): (request: VersionedRequest) => Promise<Answer> {
  const single = async (request: VersionedRequest): Promise<Answer> =>
    database.callInOneTrip('receive_message', ...request);

  async function send(requests: VersionedRequest[]): Promise<Promise<Answer>[]> {
    if (requests.length === 1) return requests.map(single);
    let cause: unknown = 'It waited too long for a lock, and undid itself.';
    try {
      const answers = await database.callOnBatchPool('receive_messages', requests);
      if (answers) return answers.map((answer) => Promise.resolve(answer));
    } catch (error) {
      cause = error;
    }
    logError('batch_fell_back', cause, { messages: requests.length });

    // One sender's messages go in turn: an undo follows its tip, and a locked sender takes one connection.
    const latest = new Map<string | null, Promise<unknown>>();
    return requests.map((request) => {
      const { senderId } = request[0];
      const retry = (): Promise<Answer> => single(request);
      const answer = Promise.resolve(latest.get(senderId)).then(retry, retry);
      latest.set(senderId, answer);
      return answer;
    });
  }

  const batched = createBatcher(send, LIMITS);
  return (request) =>
    namesIn(request[0]) > MAX_NAMES_IN_BATCHED_MESSAGE ? single(request) : batched(request);
}
