import { Hono } from 'hono';
import { cors } from 'hono/cors';
import * as z from 'zod';
import { isLoopback } from './loopback.ts';
import { ImpossibleAct, type People } from './people.ts';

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

/** The people's side over HTTP, for other processes and for pages served from this machine. */
export function peopleRoutes(people: People): Hono {
  return new Hono()
    .use(cors({ origin: (origin) => (isLoopback(origin) ? origin : null) }))
    .post('/say', async ({ req }) => {
      // Any web page can post plain text here unasked. JSON makes the browser check its origin.
      if (!req.header('content-type')?.startsWith('application/json'))
        return refuse('Send the body as application/json.');
      const parsed = saying.safeParse(await req.json());
      if (!parsed.success) return refuse(z.prettifyError(parsed.error));
      return Response.json(await people.say(parsed.data));
    })
    .get('/chats/:id', ({ req }) => {
      const id = req.param('id');
      if (!/^-?\d{1,16}$/.test(id)) return refuse('A chat id is a whole number.');
      return Response.json(people.transcript(Number(id)));
    })
    .onError((error) => {
      if (error instanceof SyntaxError) return refuse('The body is not valid JSON.');
      if (error instanceof ImpossibleAct) return refuse(error.message);
      throw error;
    });
}

function refuse(message: string): Response {
  return Response.json({ error: { code: 'bad_request', message } }, { status: 400 });
}
