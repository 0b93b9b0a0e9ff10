import type { Database } from '../database/client.ts';
import { describeError, logError } from '../lib/log.ts';
import type { Settings } from '../settings.ts';
import { sleep } from '../lib/sleep.ts';
import type { Attempt, OutboxHandler, OutboxRow } from './types.ts';

interface LeasedRows {
  rows: OutboxRow[];
  settings: Settings;
  nextReadyInMs: number | null;
}

interface DrainOptions {
  /** Leaves every other lane alone. */
  lane?: string;
  /** No row is started after this long. */
  budgetMs: number;
}

/** The strictest platform allows a bot about 30 messages a second across all chats. */
const ROWS_PER_SECOND = 25;

declare global {
  interface CallShapes {
    enqueue: { payload: object };
    enqueue_once: { payload: object };
    queue_chat_notice: { notice: object };
    claim_outbox: { services: string[]; result: LeasedRows };
    finish_outbox: { attempt: Attempt };
  }
}

async function deliver(
  database: Database,
  handler: OutboxHandler,
  row: OutboxRow,
  settings: Settings,
): Promise<void> {
  const attempt = await handler
    .send(row, settings)
    .catch((error: unknown): Attempt => ({ kind: 'failed', error: describeError(error) }));
  if ('error' in attempt) {
    logError(`outbox_${attempt.kind}`, attempt.error, { row: row.id, service: row.service });
  }
  await database.call('finish_outbox', row.id, row.lease, attempt);
}

/** Sends what is ready, and waits for what soon will be. Any number of these may run at once. */
export async function drainOutbox(
  database: Database,
  handlers: readonly OutboxHandler[],
  { lane, budgetMs }: DrainOptions,
): Promise<void> {
  const deadline = Date.now() + budgetMs;
  const services = handlers.map((handler) => handler.service);
  let hasSent = false;

  while (Date.now() < deadline) {
    const { rows, settings, nextReadyInMs } = await database.call(
      'claim_outbox',
      services,
      lane ?? null,
      ROWS_PER_SECOND,
    );
    if (rows.length > 0) {
      hasSent = true;
      const deliveries = handlers.flatMap((handler) =>
        rows
          .filter((row) => row.service === handler.service)
          .map((row) => deliver(database, handler, row, settings)),
      );
      await Promise.all([...deliveries, sleep((1000 * rows.length) / ROWS_PER_SECOND)]);
    } else if (nextReadyInMs === null || nextReadyInMs > budgetMs) {
      return;
    } else if (Date.now() + nextReadyInMs > deadline) {
      break;
    } else {
      await sleep(nextReadyInMs);
    }
  }
  // Others who found the lane leased have left their rows to this drain, and cron is up to a minute away.
  if (lane !== undefined && hasSent) await database.call('wake_worker');
}
