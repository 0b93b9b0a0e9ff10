import type { Hono } from 'hono';
import * as z from 'zod';
import { ImpossibleAct, peopleApp, readAct } from '#local/stand-ins/people-http.ts';
import { callbackData } from './method-params.ts';
import type { People } from './people.ts';

const names = {
  first_name: z.string().min(1),
  last_name: z.string().optional(),
  username: z.string().optional(),
};
const group = { id: z.int().negative(), title: z.string().min(1) };

const saying = z.strictObject({
  chat: z.discriminatedUnion('type', [
    z.object({ type: z.literal('private'), id: z.int().positive(), ...names }),
    z.object({ type: z.literal('group'), ...group }),
    z.object({
      type: z.literal('supergroup'),
      ...group,
      username: names.username,
      is_forum: z.literal(true).optional(),
    }),
  ]),
  from: z.object({ id: z.int().positive(), is_bot: z.boolean().default(false), ...names }),
  text: z.string(),
  replyTo: z.int().positive().optional(),
  threadId: z.int().positive().optional(),
});

const pressing = saying
  .pick({ chat: true, from: true })
  .extend({ messageId: z.int().positive(), data: callbackData });

export function peopleRoutes(people: People): Hono {
  return peopleApp()
    .post('/say', async ({ req }) => Response.json(await people.say(await readAct(req, saying))))
    .post('/press', async ({ req }) =>
      Response.json(await people.press(await readAct(req, pressing))),
    )
    .get('/chats/:id', ({ req }) => {
      const id = req.param('id');
      if (!/^-?\d{1,16}$/.test(id)) throw new ImpossibleAct('A chat id is a whole number.');
      return Response.json(people.transcript(Number(id)));
    });
}
