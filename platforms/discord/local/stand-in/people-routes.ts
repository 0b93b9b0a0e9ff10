import type { Hono } from 'hono';
import * as z from 'zod';
import { peopleApp, readAct } from '#local/stand-ins/people-http.ts';
import type { People } from './people.ts';
import type { World } from './world.ts';

const id = z.string().regex(/^[1-9]\d{0,19}$/);
const name = z.string().min(1).max(100);
const user = z.strictObject({
  id,
  username: name.max(32),
  global_name: name.max(32).optional(),
  bot: z.boolean().optional(),
});
const server = z.strictObject({
  id,
  name,
  roles: z.array(z.strictObject({ id, name })).optional(),
});

const actor = z.strictObject({ from: user, server: id.optional(), roles: z.array(id).optional() });
const saying = actor.extend({ text: z.string().min(1).max(2000) });
const commanding = actor.extend({
  name,
  options: z.record(z.string(), z.union([z.string(), z.number(), user])).optional(),
});
const choosing = actor.extend({
  name,
  messageId: id,
  fields: z.record(z.string(), z.string()).optional(),
});

export function peopleRoutes(world: World, people: People): Hono {
  return peopleApp()
    .post('/servers', async (c) => {
      const added = await readAct(c.req, server);
      world.servers.set(added.id, added);
      return c.json({});
    })
    .post('/say', async (c) => c.json(people.say(await readAct(c.req, saying))))
    .post('/command', async (c) => c.json(await people.command(await readAct(c.req, commanding))))
    .post('/menu', async (c) => {
      const { fields, ...act } = await readAct(c.req, choosing);
      const opening = await people.useMenu(act);
      return c.json(opening.modal && fields ? await people.submit(act, opening, fields) : opening);
    })
    .get('/channels/:id', (c) => c.json(world.transcript(c.req.param('id'))));
}
