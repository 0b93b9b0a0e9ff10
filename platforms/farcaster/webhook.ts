import { Hono } from 'hono';
import { openDatabase } from '#shared/database/client.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { farcasterCourier } from './outbox.ts';
import { checkAccount } from './accounts/eligibility.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import { limitBody, parseJsonObject } from '#shared/http/body.ts';
import { answerError, answerNotFound } from '#shared/http/errors.ts';
import { requireSecretKey } from '#shared/http/secrets.ts';
import { logError } from '#shared/lib/log.ts';
import { drainOutbox, REPLY_BUDGET_MS } from '#shared/outbox/drain.ts';
import type { Cast } from './webhook/cast.ts';
import { catchUp } from './webhook/catch-up.ts';
import { type CastReceipt, castRequest, createCastReceiver } from './webhook/request.ts';
import { requireSignature } from './webhook/signature.ts';
import { castFromWebhook, webhookCastSchema } from './webhook/webhook-cast.ts';

/** Cron calls again two minutes later. */
const CHECKING_BUDGET_MS = 60_000;

declare global {
  interface CallShapes {
    farcaster_accounts_to_check: { result: string[] };
  }
}

export function createApp(env: Environment): Hono {
  const database = openDatabase(env);
  const receive = createCastReceiver(database);
  const couriers = [farcasterCourier(database, env)];

  const record = (cast: Cast): Promise<CastReceipt> =>
    receive((settings) => castRequest(cast, settings));

  async function followUp(fid: string, { waiting }: CastReceipt): Promise<void> {
    if (waiting) await checkAccount(database, env, fid);
    await drainOutbox(database, couriers, { lane: fid, budgetMs: REPLY_BUDGET_MS });
  }

  /** Missed casts, then the senders whose casts wait, then results that have grown old. */
  async function keepUp(): Promise<void> {
    await catchUp(database, env, record).catch((error: unknown) =>
      logError('catch_up_failed', error),
    );
    const deadline = Date.now() + CHECKING_BUDGET_MS;
    for (const fid of await database.call('farcaster_accounts_to_check')) {
      if (Date.now() < deadline) await checkAccount(database, env, fid);
    }
    await drainOutbox(database, couriers, { budgetMs: REPLY_BUDGET_MS });
  }

  return new Hono()
    .onError(answerError)
    .notFound(answerNotFound)
    .post('/farcaster', limitBody, async (c) => {
      const secret = requireSetting(env, 'NEYNAR_WEBHOOK_SECRET');
      const body = new Uint8Array(await c.req.arrayBuffer());
      requireSignature(body, c.req.header('x-neynar-signature'), secret);

      const event = parseJsonObject(new TextDecoder().decode(body));
      if (event.type !== 'cast.created') return c.json({});
      const { data, error } = webhookCastSchema.safeParse(event.data);
      if (error) {
        // A retry would be just as unreadable.
        logError('cast_unreadable', `unexpected ${error.issues[0]?.path.join('.')}`);
        return c.json({});
      }

      const receipt = await record(castFromWebhook(data));
      if (receipt.queued || receipt.waiting) {
        afterAnswer('follow_up_failed', followUp(String(data.author.fid), receipt));
      }
      return c.json({});
    })
    .post('/farcaster/catch-up', (c) => {
      requireSecretKey(c, env);
      if (!env.NEYNAR_API_KEY) return c.json({ status: 'off' });
      afterAnswer('catch_up_failed', keepUp());
      return c.json({ status: 'started' }, 202);
    });
}
