import { Hono } from 'hono';
import * as z from 'zod/mini';
import { openJfs } from '#platforms/farcaster/api/jfs.ts';
import { requireActiveSigner } from '#platforms/farcaster/api/signers.ts';
import { parseJsonObject } from '#shared/http/body.ts';
import { logError } from '#shared/lib/log.ts';
import { verifyQuickAuth } from '#platforms/farcaster/mini-app/quick-auth.ts';
import { mayNotify } from '#platforms/farcaster/mini-app/setup.ts';
import { readPayload } from '../payload.ts';
import type { Services } from '../screen.ts';
import { manifestOf } from './manifest.ts';

const STARTS = ['miniapp_added', 'frame_added', 'notifications_enabled'];
const STOPS = ['miniapp_removed', 'frame_removed', 'notifications_disabled'];

const detailsSchema = z.object({
  url: z.string().check(z.maxLength(1024)),
  token: z.string().check(z.regex(/^[!-~]{1,512}$/)),
});
const eventSchema = z.object({ event: z.string(), notificationDetails: z.nullish(detailsSchema) });

/** False if its address is not one that may be called. */
async function addToken(
  { database, env }: Services,
  { fid, key }: { fid: number; key: string | null },
  { url, token }: z.infer<typeof detailsSchema>,
): Promise<boolean> {
  if (!mayNotify(env, await database.call('mini_app_setup'), url)) {
    logError('notification_host_not_listed', URL.parse(url)?.host ?? 'not a URL', { fid });
    return false;
  }
  await database.call('add_notification_token', String(fid), key, url, token);
  return true;
}

export function miniAppRoutes(load: () => Promise<Services>): Hono {
  return (
    new Hono()
      .get('/manifest', async (c) => c.json(await manifestOf(await load())))
      .post('/webhook', async (c) => {
        const { fid, key: anyCase, payload } = await openJfs(await c.req.text());
        const { event, notificationDetails } = readPayload(eventSchema, payload);
        const key = anyCase.toLowerCase();
        const services = await load();
        await requireActiveSigner(services.env, { fid, key });

        if (STOPS.includes(event))
          await services.database.call('stop_notifications', String(fid), key);
        else if (STARTS.includes(event) && notificationDetails)
          await addToken(services, { fid, key }, notificationDetails);
        return c.json({});
      })
      // The open app reports what its client says now, which mends lost, late and replayed events.
      .post('/notifications', async (c) => {
        const services = await load();
        const fid = await verifyQuickAuth(services.env, c.req.header('authorization'));
        const details = readPayload(detailsSchema, parseJsonObject(await c.req.text()));
        return c.json({ isOn: await addToken(services, { fid, key: null }, details) });
      })
  );
}
