import type { Hono } from 'hono';
import * as z from 'zod';
import { peopleApp, readAct } from '#local/stand-ins/people-http.ts';
import type { People } from './people.ts';

const channelId = z.string().regex(/^[a-z0-9][a-z0-9-]{0,63}$/);
const account = z.strictObject({
  fid: z.int().positive(),
  username: z
    .string()
    .regex(/^[a-z0-9][a-z0-9-]{0,15}((\.base)?\.eth)?$/)
    .optional(),
  displayName: z.string().max(200).optional(),
  addresses: z.array(z.string().regex(/^0x[0-9a-f]{40}$/i)).optional(),
  score: z.number().min(0).max(1).optional(),
  follows: z.array(channelId).optional(),
});
const casting = z.strictObject({
  from: account,
  text: z.string(),
  parentHash: z.string().optional(),
  channelId: channelId.optional(),
  deliver: z.boolean().optional(),
  at: z.iso.datetime().optional(),
});

export function peopleRoutes(people: People): Hono {
  return peopleApp()
    .post('/cast', async (c) => c.json(await people.cast(await readAct(c.req, casting))))
    .post('/accounts', async (c) => c.json(people.describe(await readAct(c.req, account))))
    .get('/casts', (c) => c.json(people.transcript()));
}
