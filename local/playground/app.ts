import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { getCookie } from 'hono/cookie';
import { csrf } from 'hono/csrf';
import type { Sql } from 'postgres';
import { ROLES, type Role } from '../platform/sample-people.ts';
import { confirmSignIn, signInPath, type ProjectKeys } from '../sample/sign-in.ts';
import { ROOT } from '#cli/lib/paths.ts';
import type { ScreenClient } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import { frameAction } from '#platforms/farcaster/local/stand-in/signing-routes.ts';
import { ImpossibleAct, peopleApp, readAct } from '../stand-ins/people-http.ts';
import { isLoopback } from '#cli/lib/loopback.ts';
import { Acts, type ActResult } from './acts.ts';
import { chatView } from './chat-view.ts';
import { pageView } from './page-view.ts';
import type { Room } from '../platform/room.ts';
import { readScene, sceneUrl, type Scene } from './scene.ts';

export interface PlaygroundOptions {
  sql: Sql;
  keys: ProjectKeys;
  rooms: Room[];
  stylesheets: string[];
  siteUrl: string;
  /** Absent when Farcaster is the real one. */
  screens: ScreenClient | undefined;
}

const ASSETS = join(ROOT, 'local/playground/assets');
const LANDING: Record<Role, string> = {
  member: '/settings',
  affiliate: '/affiliates',
  admin: '/admin',
};

export function playgroundApp(options: PlaygroundOptions): Hono {
  const { keys, screens, stylesheets } = options;
  const acts = new Acts();
  const sceneOf = (c: Context): Promise<Scene> => readScene(options, c.req.query());

  async function show(c: Context, scene: Scene, result?: ActResult): Promise<Response> {
    const look = { stylesheets, theme: getCookie(c, 'theme') };
    return c.html(
      await pageView(scene, chatView(scene, result), look),
      result?.problem ? 400 : 200,
    );
  }

  const app = new Hono({ strict: false });
  app
    .basePath('/playground')
    .use(async (c, next) => {
      // It hands out an admin's sign-in, so a tunnel or a rebound name must not lead here.
      if (!isLoopback(c.req.url) || c.req.header('x-forwarded-for')) return c.notFound();
      c.header('cache-control', 'no-store');
      c.header('content-security-policy', "default-src 'self'; frame-ancestors 'none'");
      return next();
    })
    .use(csrf(), bodyLimit({ maxSize: 100_000 }))
    .get('/', async (c) => show(c, await sceneOf(c)))
    .post('/', async (c) => {
      const scene = await sceneOf(c);
      const posted = Object.fromEntries(new URLSearchParams(await c.req.text()));
      try {
        const feedback = await acts.perform(scene, posted);
        if (feedback?.note || feedback?.form) return await show(c, scene, feedback);
      } catch (error) {
        if (!(error instanceof ImpossibleAct)) throw error;
        const form = 'form' in posted ? acts.openForm(scene) : undefined;
        return show(c, scene, { problem: error.message, typed: posted, form });
      }
      return c.redirect(sceneUrl(scene), 303);
    })
    .post('/sign-in', async (c) => {
      const { role } = await c.req.parseBody<{ role: Role }>();
      if (!(await sceneOf(c)).hasSample || !Object.hasOwn(ROLES, role)) return c.notFound();
      const link = options.siteUrl + (await signInPath(keys, ROLES[role].email));
      for (const line of await confirmSignIn(link, c.req.header('cookie'))) {
        c.header('set-cookie', line, { append: true });
      }
      return c.redirect(LANDING[role], 303);
    })
    .route(
      '/sign',
      peopleApp().post('/', async (c) =>
        screens ? c.json(await screens.sign(await readAct(c.req, frameAction))) : c.notFound(),
      ),
    )
    .get('/:file{playground\\.(?:css|js)}', async (c) => {
      const file = c.req.param('file');
      const type = file.endsWith('.css') ? 'text/css' : 'text/javascript';
      return c.body(await readFile(join(ASSETS, file), 'utf8'), 200, { 'content-type': type });
    });
  return app;
}
