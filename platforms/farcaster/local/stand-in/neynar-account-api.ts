import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import * as z from 'zod';
import { STAND_IN_FARCASTER_BOT } from './network.ts';
import type { Webhook } from './people.ts';

const MAX_WEBHOOKS = 10;

const definition = z.strictObject({
  name: z.string().min(1),
  url: z.url(),
  subscription: z.strictObject({
    'cast.created': z.strictObject({
      // RE2 has no lookaround and no backreferences.
      text: z
        .string()
        .refine((pattern) => !/\(\?<?[=!]|\\[1-9]/.test(pattern))
        .optional(),
      mentioned_fids: z.array(z.int().positive()).optional(),
    }),
  }),
});
const change = definition.extend({ webhook_id: z.string() });
const switching = z.strictObject({ webhook_id: z.string(), active: z.enum(['true', 'false']) });

/** The signer and webhook routes under /v2/farcaster. Casts go to the webhook that was saved last. */
export function neynarAccountApi(signerUuid: string, delivery: Webhook): Hono {
  const webhooks = new Map<string, { active: boolean; secrets: { value: string }[] }>();
  const notFound = (): Response => Response.json({ message: 'Not found' }, { status: 404 });

  function save(id: string, { name, url, subscription }: z.infer<typeof definition>): Response {
    const fresh = { active: true, secrets: [{ value: randomUUID(), expires_at: null }] };
    const webhook = {
      ...(webhooks.get(id) ?? fresh),
      object: 'webhook',
      webhook_id: id,
      title: name,
      target_url: url,
      subscription: { filters: subscription },
    };
    webhooks.set(id, webhook);
    Object.assign(delivery, { url, secret: webhook.secrets[0]?.value });
    return Response.json({ success: true, webhook });
  }

  return new Hono()
    .get('/signer', (c) =>
      c.req.query('signer_uuid') === signerUuid
        ? c.json({ signer_uuid: signerUuid, status: 'approved', fid: STAND_IN_FARCASTER_BOT.fid })
        : notFound(),
    )
    .get('/webhook/list', (c) => c.json({ webhooks: [...webhooks.values()] }))
    .post('/webhook', async (c) =>
      webhooks.size < MAX_WEBHOOKS
        ? save(randomUUID(), definition.parse(await c.req.json()))
        : c.json({ message: 'The plan allows no more webhooks' }, 403),
    )
    .put('/webhook', async (c) => {
      const body = change.parse(await c.req.json());
      return webhooks.has(body.webhook_id) ? save(body.webhook_id, body) : notFound();
    })
    .patch('/webhook', async (c) => {
      const { webhook_id: id, active } = switching.parse(await c.req.json());
      const webhook = webhooks.get(id);
      if (!webhook) return notFound();
      webhook.active = active === 'true';
      return c.json({ success: true, webhook });
    })
    .onError((error, c) => c.json({ message: error.message }, 400));
}
