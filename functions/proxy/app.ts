import { type Context, Hono } from 'hono';
import { cors } from 'hono/cors';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import * as z from 'zod/mini';
import { type Database, openDatabase } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { limitBody, parseJsonObject } from '#shared/http/body.ts';
import { answerError, answerNotFound, HttpError } from '#shared/http/errors.ts';
import { networkAddresses } from '#shared/http/network-addresses.ts';
import { type FrameRedirect, webUrl } from '#shared/open-frames.ts';
import type { Network } from './destination.ts';
import { readMetadata } from './frame-tags.ts';
import { type Answer, fetchUpstream } from './upstream.ts';

const PAGE = { accept: 'text/html', maxMegabytes: 2 };
const DATA = { accept: 'application/json', maxMegabytes: 1 };
/** Never SVG, which can hold a script. */
const PICTURE_TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp'];
const PICTURE = { accept: PICTURE_TYPES.join(', '), maxMegabytes: 10 };
const MAX_MESSAGE_LENGTH = 90;

const refusalSchema = z.object({ message: z.string().check(z.minLength(1)) });
const transactionSchema = z.looseObject({
  chainId: z.string().check(z.regex(/^eip155:\d+$/)),
  method: z.enum(['eth_sendTransaction', 'eth_signTypedData_v4']),
  params: z.looseObject({}),
});

const textOf = ({ bytes }: Answer): string => new TextDecoder().decode(bytes);

function jsonOf(answer: Answer): unknown {
  try {
    return JSON.parse(textOf(answer));
  } catch {
    return undefined;
  }
}

/** A frame's own refusal is meant for the viewer, so it is passed on. */
function failure(answer: Answer, expected: string): HttpError {
  const { status, url } = answer;
  const message = refusalSchema.safeParse(jsonOf(answer)).data?.message;
  if (status >= 400 && status < 500 && message) {
    const short = Array.from(message).slice(0, MAX_MESSAGE_LENGTH).join('');
    return new HttpError(status as ContentfulStatusCode, 'frame_refused', short);
  }
  const { host } = new URL(url);
  return new HttpError(502, 'bad_answer', `${host} answered ${status} without ${expected}.`);
}

export function createApp(
  env: Environment,
  network: Network,
  database: Database = openDatabase(env),
): Hono {
  async function ask(c: Context, kind: typeof PAGE): Promise<Answer> {
    const wait = await database.call('count_proxy_request', ...networkAddresses(c));
    if (wait !== null) {
      c.header('retry-after', String(wait));
      throw new HttpError(
        429,
        'too_many_requests',
        'Too many requests from here. Try again later.',
      );
    }
    const url = webUrl(c.req.query('url'));
    if (!url) throw new HttpError(400, 'bad_url', 'Give a whole web address as ?url=.');
    const body =
      c.req.method === 'POST' ? JSON.stringify(parseJsonObject(await c.req.text())) : undefined;
    return fetchUpstream({ env, database, network }, { ...kind, url: new URL(url), body });
  }

  return new Hono({ strict: false })
    .onError(answerError)
    .notFound(answerNotFound)
    .use(cors({ allowMethods: ['GET', 'POST'] }), limitBody, (c, next) => {
      c.header('cache-control', 'no-store');
      c.header('x-content-type-options', 'nosniff');
      return next();
    })
    .on(['GET', 'POST'], '/proxy', async (c) => {
      const answer = await ask(c, PAGE);
      if (answer.status !== 200) throw failure(answer, 'a page');
      return c.json(readMetadata(answer.url, textOf(answer)));
    })
    .post('/proxy/redirect', async (c) => {
      const answer = await ask(c, PAGE);
      if (!answer.location) throw failure(answer, 'a redirect');
      return c.json<FrameRedirect>({ originalUrl: answer.url, redirectedTo: answer.location });
    })
    .post('/proxy/transaction', async (c) => {
      const answer = await ask(c, DATA);
      const { data } = transactionSchema.safeParse(jsonOf(answer));
      if (answer.status !== 200 || !data) throw failure(answer, 'a transaction');
      return c.json(data);
    })
    .get('/proxy/media', async (c) => {
      const answer = await ask(c, PICTURE);
      const type = answer.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? '';
      if (answer.status !== 200 || !PICTURE_TYPES.includes(type)) {
        throw failure(answer, 'a PNG, JPEG, GIF or WebP picture');
      }
      c.header('content-type', type);
      c.header('cache-control', answer.headers.get('cache-control') ?? 'public, max-age=60');
      return c.body(answer.bytes);
    });
}
