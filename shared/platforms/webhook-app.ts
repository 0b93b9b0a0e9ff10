import { type Context, Hono } from 'hono';
import { openDatabase } from '../database/client.ts';
import { afterAnswer } from '../http/after-answer.ts';
import { limitBody } from '../http/body.ts';
import { answerError, answerNotFound } from '../http/errors.ts';
import { requireSecretKey } from '../http/secrets.ts';
import type { Environment } from '../lib/environment.ts';
import { readChoice } from '../messages/press.ts';
import { createReceiver } from '../messages/receiver.ts';
import { drainOutbox } from '../outbox/drain.ts';
import type { Adapter, Delivery, WebhookServices } from './adapter.ts';

/** Long enough for a few paced replies. The worker sends whatever is left. */
const REPLY_BUDGET_MS = 20_000;

function servicesFor({ definition, outbox }: Adapter, env: Environment): WebhookServices {
  const database = openDatabase(env);
  const record = createReceiver(database);
  const handlers = outbox(database, env);

  function sendReplies(lane?: string): void {
    afterAnswer(
      'drain_failed',
      drainOutbox(database, handlers, { lane, budgetMs: REPLY_BUDGET_MS }),
    );
  }

  return {
    database,
    env,
    sendReplies,
    async receive(read) {
      const recorded = await record(read);
      const { chat, reply } = recorded.request;
      // Notices are in lanes of their own.
      if (recorded.queued) sendReplies(reply.notices?.length ? undefined : chat?.id);
      return recorded;
    },
    async press(accountId, data) {
      const settings = await database.call('settings_json');
      const choice = readChoice(data);
      if (!choice) return { outcome: { kind: 'unknown_button' }, queued: false, settings };
      const press = { ...choice, platform: definition.name, accountId };
      const receipt = await database.call('receive_press', press);
      if (receipt.queued) sendReplies();
      return { ...receipt, settings };
    },
  };
}

/** The body is read once, and only when asked for, so a wrong secret in a header costs nothing. */
function deliveryOf(c: Context): Delivery {
  let bytes: Promise<Uint8Array> | undefined;
  async function read(): Promise<Uint8Array> {
    await limitBody(c, () => Promise.resolve());
    return new Uint8Array(await c.req.arrayBuffer());
  }
  return { header: (name) => c.req.header(name), bytes: () => (bytes ??= read()) };
}

/**
 * A platform's whole function. It answers 2xx only after the commit, and 5xx when the database is
 * away, so that the platform delivers again. Nothing reaches `answer` that `verify` has not passed.
 */
export function createWebhookApp(adapter: Adapter, env: Environment): Hono {
  const { name } = adapter.definition;
  const webhook = adapter.webhook(servicesFor(adapter, env));
  const app = new Hono().onError(answerError).notFound(answerNotFound);

  app.post(`/${name}`, async (c) => {
    const delivery = deliveryOf(c);
    if (!(await webhook.verify(delivery))) return c.body(null, 200);
    const answer = await webhook.answer(new TextDecoder().decode(await delivery.bytes()), delivery);
    return answer ? c.json(answer) : c.body(null, 200);
  });

  for (const [job, start] of Object.entries(webhook.jobs ?? {})) {
    app.post(`/${name}/${job}`, (c) => {
      requireSecretKey(c, env);
      const work = start();
      if (!work) return c.json({ status: 'off' });
      afterAnswer(`${job.replaceAll('-', '_')}_failed`, work);
      return c.json({ status: 'started' }, 202);
    });
  }
  return app;
}
