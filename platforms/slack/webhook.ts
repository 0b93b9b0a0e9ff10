import { Hono } from 'hono';
import { openDatabase } from '#shared/database/client.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { limitBody, parseJsonObject } from '#shared/http/body.ts';
import { answerError, answerNotFound } from '#shared/http/errors.ts';
import { answerCommand } from './webhook/command.ts';
import { createDesk } from './webhook/intake.ts';
import { handleCallback } from './webhook/events.ts';
import { verifyRequest } from './webhook/verify.ts';

export function createApp(env: Environment): Hono {
  const database = openDatabase(env);
  const desk = createDesk(database, env);

  return new Hono()
    .onError(answerError)
    .notFound(answerNotFound)
    .post('/slack', limitBody, async (c) => {
      const secret = requireSetting(env, 'SLACK_SIGNING_SECRET');
      const bytes = new Uint8Array(await c.req.arrayBuffer());
      const body = new TextDecoder().decode(bytes);
      const isForm = c.req.header('content-type')?.startsWith('application/x-www-form-urlencoded');
      const form = isForm ? new URLSearchParams(body) : undefined;
      // Slack checks the certificate without signing. Nothing else of that body is read.
      if (form?.has('ssl_check')) return c.body(null, 200);

      await verifyRequest(c.req, bytes, secret);
      if (!form) return c.json(await handleCallback(parseJsonObject(body), database, desk));
      if (!form.has('command')) return c.body(null, 200);
      return c.json(await answerCommand(form, { database, env, desk }));
    });
}
