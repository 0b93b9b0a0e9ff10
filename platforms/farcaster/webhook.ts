import { requireSetting } from '#shared/lib/environment.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import { parseJsonObject } from '#shared/http/body.ts';
import { logError } from '#shared/lib/log.ts';
import type { Adapter, Webhook, WebhookServices } from '#shared/platforms/adapter.ts';
import { checkAccount } from './accounts/eligibility.ts';
import { definition } from './definition.ts';
import { replyHandler } from './outbox/replies.ts';
import { canEmbedQuestions } from './question-url.ts';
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

function webhook({ database, env, sendReplies }: WebhookServices): Webhook {
  const receive = createCastReceiver(database);

  const takesPresses = canEmbedQuestions(env) || undefined;
  const record = (cast: Cast): Promise<CastReceipt> =>
    receive((settings) => ({ ...castRequest(cast, settings), takesPresses }));

  async function followUp(fid: string, { waiting }: CastReceipt): Promise<void> {
    if (waiting) await checkAccount(database, env, fid);
    sendReplies(fid);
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
    sendReplies();
  }

  return {
    async verify(delivery) {
      const body = await delivery.bytes();
      const secret = requireSetting(env, 'NEYNAR_WEBHOOK_SECRET');
      requireSignature(body, delivery.header('x-neynar-signature'), secret);
      return true;
    },
    async answer(body) {
      const event = parseJsonObject(body);
      if (event.type !== 'cast.created') return {};
      const { data, error } = webhookCastSchema.safeParse(event.data);
      if (error) {
        // A retry would be just as unreadable.
        logError('cast_unreadable', `unexpected ${error.issues[0]?.path.join('.')}`);
        return {};
      }

      const receipt = await record(castFromWebhook(data));
      if (receipt.queued || receipt.waiting) {
        afterAnswer('follow_up_failed', followUp(String(data.author.fid), receipt));
      }
      return {};
    },
    jobs: { 'catch-up': () => (env.NEYNAR_API_KEY ? keepUp() : undefined) },
  };
}

export const adapter: Adapter = {
  definition,
  // The mirror and the notifications are left to the worker.
  outbox: (database, env) => [replyHandler(database, env)],
  webhook,
};
