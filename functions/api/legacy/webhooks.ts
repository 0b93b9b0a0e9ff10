// The legacy Bren's webhook paths. Each passes the bytes on unread, so the checks are the function's own.
import { OpenAPIHono, z } from '@hono/zod-openapi';
import { requireSetting } from '#shared/lib/environment.ts';
import { limitBody } from '#shared/http/body.ts';
import { HttpError } from '#shared/http/errors.ts';
import { logError } from '#shared/lib/log.ts';
import { errorBody, json, serverFaults, type Services } from '../routing.ts';
import { LEGACY_TAGS } from './route-group.ts';

const WEBHOOKS = [
  { path: '/api/telegramWebhook', name: 'telegram', proof: ['x-telegram-bot-api-secret-token'] },
  {
    path: '/api/slackWebhook',
    name: 'slack',
    proof: ['x-slack-signature', 'x-slack-request-timestamp'],
  },
  { path: '/api/newWebHook', name: 'farcaster', proof: ['x-neynar-signature'] },
];
const TIMEOUT_MS = 25_000;

const anyObject = z.record(z.string(), z.unknown());
const responses = {
  200: json('It is recorded, or is of no interest', anyObject),
  400: json('The body cannot be read', errorBody),
  401: json('The secret or the signature is missing or wrong', errorBody),
  413: json('The body is over 1 MB', errorBody),
  502: json('The function did not answer. Try again.', errorBody),
  ...serverFaults,
};

export function webhookRoutes({ env }: Services): OpenAPIHono {
  const app = new OpenAPIHono();
  for (const { path, name, proof } of WEBHOOKS) {
    app.openAPIRegistry.registerPath({
      method: 'post',
      path,
      operationId: `${name}Webhook`,
      tags: LEGACY_TAGS,
      summary: `The same as POST /functions/v1/${name}`,
      request: {
        headers: z.object(Object.fromEntries(proof.map((header) => [header, z.string()]))),
        body: json("The service's own payload", anyObject),
      },
      responses,
    });

    app.post(path, limitBody, async (c) => {
      const url = `${requireSetting(env, 'SUPABASE_URL')}/functions/v1/${name}`;
      const passed = ['content-type', ...proof];
      const answer = await fetch(url, {
        method: 'POST',
        headers: Array.from(c.req.raw.headers).filter(([header]) => passed.includes(header)),
        body: await c.req.arrayBuffer(),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      }).catch((error: unknown) => {
        logError('webhook_not_passed_on', error, { function: name });
        throw new HttpError(502, 'function_unavailable', `The ${name} function did not answer.`);
      });
      const headers = Array.from(answer.headers).filter(([header]) => header === 'content-type');
      return new Response(answer.body, { status: answer.status, headers });
    });
  }
  return app;
}
