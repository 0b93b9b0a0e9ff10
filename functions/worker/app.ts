import { Hono } from 'hono';
import { openDatabase } from '#shared/database/client.ts';
import type { Environment } from '#shared/environment.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import { answerError, answerNotFound } from '#shared/http/errors.ts';
import { requireSecretKey } from '#shared/http/secrets.ts';
import { drainOutbox } from '#shared/outbox/drain.ts';
import { telegramCourier } from '#shared/telegram/courier.ts';

/** Cron calls again each minute while there is work. */
const BUDGET_MS = 55_000;

export function createApp(env: Environment): Hono {
  const database = openDatabase(env);
  const couriers = [telegramCourier(database, env)];

  return new Hono()
    .onError(answerError)
    .notFound(answerNotFound)
    .post('/worker', (c) => {
      requireSecretKey(c, env);
      afterAnswer('drain_failed', drainOutbox(database, couriers, { budgetMs: BUDGET_MS }));
      return c.json({ status: 'started' }, 202);
    });
}
