import { Hono } from 'hono';
import { OUTBOXES } from '#platforms/outboxes.generated.ts';
import { advanceClaims } from '#shared/claims/advance.ts';
import { openDatabase } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import { answerError, answerNotFound } from '#shared/http/errors.ts';
import { requireSecretKey } from '#shared/http/secrets.ts';
import { drainOutbox } from '#shared/outbox/drain.ts';
import { sendPayouts } from '#shared/payouts/worker.ts';

/** Cron calls again each minute while there is work. */
const BUDGET_MS = 55_000;

export function createApp(env: Environment): Hono {
  const database = openDatabase(env);
  const handlers = Object.values(OUTBOXES).flatMap((outbox) => outbox(database, env));

  return (
    new Hono()
      .onError(answerError)
      .notFound(answerNotFound)
      .post('/worker', (c) => {
        requireSecretKey(c, env);
        afterAnswer('drain_failed', drainOutbox(database, handlers, { budgetMs: BUDGET_MS }));
        afterAnswer('payouts_failed', sendPayouts(database, env, BUDGET_MS));
        return c.json({ status: 'started' }, 202);
      })
      // Apart from the rest, so that hashing has a request's CPU to itself.
      .post('/worker/claims', (c) => {
        requireSecretKey(c, env);
        afterAnswer('claims_failed', advanceClaims(database, env, BUDGET_MS));
        return c.json({ status: 'started' }, 202);
      })
  );
}
