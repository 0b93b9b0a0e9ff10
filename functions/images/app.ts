import { Hono } from 'hono';
import { readCardFile } from '#shared/cards/card-url.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { answerError, answerNotFound, HttpError } from '#shared/http/errors.ts';
import { icon, splash } from './assets.ts';
import { renderPng } from './render.ts';

const FOR_A_DAY = 'public, max-age=86400';
/** An address holds its whole card, so other content always has another address. */
const FOR_GOOD = 'public, max-age=31536000, immutable';

function png(bytes: Uint8Array, cacheControl: string): Response {
  const headers = {
    'content-type': 'image/png',
    'cache-control': cacheControl,
    'access-control-allow-origin': '*',
  };
  return new Response(bytes, { headers });
}

export function createApp(env: Environment): Hono {
  return new Hono()
    .onError(answerError)
    .notFound(answerNotFound)
    .get('/images/icon.png', () => png(icon(), FOR_A_DAY))
    .get('/images/splash.png', () => png(splash(), FOR_A_DAY))
    .get('/images/:file', async (c) => {
      const picture = await readCardFile(env, c.req.param('file'));
      if (!picture) {
        throw new HttpError(403, 'bad_signature', 'This community did not sign that picture.');
      }
      return png(await renderPng(picture), FOR_GOOD);
    });
}
