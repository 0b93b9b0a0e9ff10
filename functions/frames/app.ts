import { type Context, Hono } from 'hono';
import { cors } from 'hono/cors';
import { clip } from '#shared/lib/clip.ts';
import { openDatabase } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { limitBody } from '#shared/http/body.ts';
import { answerNotFound, toHttpError } from '#shared/http/errors.ts';
import { badgeMetadataRoutes } from './campaigns/badge-metadata.ts';
import { castActionRoutes } from './cast-actions.ts';
import { findScreen, type ScreenFinder } from './find-screen.ts';
import { MAX_ERROR_LENGTH } from './formats/frame.ts';
import { miniAppRoutes } from './mini-app/routes.ts';
import type { Services } from './screen.ts';
import { serveScreen } from './serve-screen.ts';

/** Frame clients show `message`. `error` is as in every other function. */
function answerError(error: unknown, c: Context): Response {
  const { status, code, message } = toHttpError(error, c);
  return c.json({ message: clip(message, MAX_ERROR_LENGTH), error: { code, message } }, status);
}

export function createApp(env: Environment, find: ScreenFinder = findScreen): Hono {
  const database = openDatabase(env);
  const services = async (): Promise<Services> => ({
    env,
    database,
    settings: await database.call('settings_json'),
  });

  return new Hono()
    .onError(answerError)
    .notFound(answerNotFound)
    .use(cors({ allowMethods: ['GET', 'POST'], exposeHeaders: ['link'] }), limitBody, (c, next) => {
      c.header('vary', 'Accept, X-Snap-Payload');
      c.header('cache-control', 'no-store');
      return next();
    })
    .route('/frames/actions', castActionRoutes(services))
    .route('/frames/badges', badgeMetadataRoutes(services))
    .route('/frames/mini-app', miniAppRoutes(services))
    .on(['GET', 'POST'], '/frames/*', async (c) => serveScreen(c, await services(), find));
}
