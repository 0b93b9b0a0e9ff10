import { Hono, type HonoRequest } from 'hono';
import { cors } from 'hono/cors';
import * as z from 'zod';
import { isLoopback } from '#cli/lib/loopback.ts';

/** Something that the real service's clients would not let a person do. */
export class ImpossibleAct extends Error {}

/** The base of a stand-in's /people routes, through which other processes and local pages act as people. */
export function peopleApp(): Hono {
  return new Hono()
    .use(cors({ origin: (origin) => (isLoopback(origin) ? origin : null) }))
    .onError((error, c) => {
      if (!(error instanceof ImpossibleAct)) throw error;
      return c.json({ error: { code: 'bad_request', message: error.message } }, 400);
    });
}

export async function readAct<Act>(request: HonoRequest, schema: z.ZodType<Act>): Promise<Act> {
  // Any web page may post plain text to any address. Requiring JSON makes the browser check the origin first.
  if (!request.header('content-type')?.startsWith('application/json')) {
    throw new ImpossibleAct('Send the body as application/json.');
  }
  const body: unknown = await request.json().catch(() => {
    throw new ImpossibleAct('The body is not valid JSON.');
  });
  const parsed = schema.safeParse(body);
  if (!parsed.success) throw new ImpossibleAct(z.prettifyError(parsed.error));
  return parsed.data;
}
