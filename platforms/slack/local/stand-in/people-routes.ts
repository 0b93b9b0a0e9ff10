import type { Hono } from 'hono';
import * as z from 'zod';
import { peopleApp, readAct } from '#local/stand-ins/people-http.ts';
import type { People } from './people.ts';

const user = z.strictObject({
  id: z.string().regex(/^[UW]\w{1,30}$/),
  name: z.string().min(1).max(80),
  isBot: z.boolean().optional(),
  deactivated: z.boolean().optional(),
  team: z
    .string()
    .regex(/^[TE]\w{1,30}$/)
    .optional(),
});
const channel = z.strictObject({
  id: z.string().regex(/^[CDG]\w{1,31}$/),
  name: z
    .string()
    .regex(/^[\w-]{1,80}$/)
    .optional(),
});

const typing = z.strictObject({ channel, from: user, text: z.string().max(40_000) });
const saying = typing.extend({ threadTs: z.string().optional(), viaApp: z.boolean().optional() });
const reacting = z.strictObject({ channel, from: user, ts: z.string(), emoji: z.string() });
const pressing = z.strictObject({
  channel,
  from: user,
  ts: z.string(),
  actionId: z.string().optional(),
});

export function peopleRoutes(people: People): Hono {
  return peopleApp()
    .post('/say', async (c) => c.json(await people.say(await readAct(c.req, saying))))
    .post('/command', async (c) => c.json(await people.command(await readAct(c.req, typing))))
    .post('/react', async (c) => {
      await people.react(await readAct(c.req, reacting));
      return c.json({});
    })
    .post('/press', async (c) => {
      await people.press(await readAct(c.req, pressing));
      return c.json({});
    })
    .post('/users', async (c) => {
      await people.setUser(await readAct(c.req, user));
      return c.json({});
    })
    .get('/channels/:id', (c) => c.json(people.transcript(c.req.param('id'))));
}
