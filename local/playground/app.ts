import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { getCookie } from 'hono/cookie';
import { csrf } from 'hono/csrf';
import type { Sql } from 'postgres';
import { ROLES, type Role } from '../platform/sample-people.ts';
import { joinRegulars } from '../sample/history.ts';
import { confirmSignIn, signInPath, type ProjectKeys } from '../sample/sign-in.ts';
import { ROOT } from '#cli/lib/paths.ts';
import { fidOf } from '#platforms/farcaster/local/sample.ts';
import { ImpossibleAct } from '../stand-ins/people-http.ts';
import { isLoopback } from '#cli/lib/loopback.ts';
import { Acts, type ActResult } from './acts.ts';
import { chatView } from './chat-view.ts';
import { clientRoutes, type FarcasterClient } from './client-routes.ts';
import { followLink } from './links.ts';
import { pageView } from './page-view.ts';
import type { Room } from '../platform/room.ts';
import { readScene, sceneUrl, SCREENS_TAB, type Scene } from './scene.ts';

export interface PlaygroundOptions {
  sql: Sql;
  keys: ProjectKeys;
  rooms: Room[];
  stylesheets: string[];
  siteUrl: string;
  /** Absent when Farcaster is the real one. */
  client: FarcasterClient | undefined;
}

const ASSETS = join(ROOT, 'local/playground/assets');
const FILES = new Map([
  ['playground.css', join(ASSETS, 'playground.css')],
  ['playground.js', join(ASSETS, 'playground.js')],
  ['client.js', join(ASSETS, 'client.js')],
  ['comlink.js', fileURLToPath(import.meta.resolve('comlink/dist/esm/comlink.mjs'))],
]);
const LANDING: Record<Role, string> = {
  member: '/settings',
  affiliate: '/affiliates',
  admin: '/admin',
};

/** A screen such as `profile` has nothing to show, and sends whoever presses it to a page. */
async function onlyRedirects(screenUrl: string): Promise<boolean> {
  const { body, headers } = await fetch(screenUrl, { redirect: 'manual' });
  await body?.cancel();
  return headers.has('location');
}

export function playgroundApp(options: PlaygroundOptions): Hono {
  const { client, keys, siteUrl, stylesheets } = options;
  const acts = new Acts();
  const sceneOf = (c: Context): Promise<Scene> => readScene(options, c.req.query());

  // Not at the start, so that an empty community stays empty, and can take a backup, until someone plays.
  let haveJoined = false;
  async function bringInPeople(): Promise<void> {
    if (!haveJoined) await joinRegulars(options.sql);
    haveJoined = true;
  }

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
    .on('POST', ['/', '/sign', '/quick-auth'], (_, next) => bringInPeople().then(next))
    .get('/', async (c) => {
      const scene = await sceneOf(c);
      // The page's own refreshes ask for any type, and stay where they are.
      const isOpening = c.req.header('accept')?.includes('text/html');
      const url = `${siteUrl}/f/${scene.screen}`;
      if (client && isOpening && scene.tab === SCREENS_TAB && (await onlyRedirects(url))) {
        await bringInPeople();
        const press = await client.screens.sign({ fid: fidOf(scene.person), url, buttonIndex: 1 });
        const { location } = await client.screens.post(url, press);
        if (location) return c.redirect(location);
      }
      return show(c, scene);
    })
    .get('/open/:platform/*', async (c) => {
      const rooms = options.rooms.filter(({ platform }) => platform === c.req.param('platform'));
      if (!rooms[0]) return c.notFound();
      const place = followLink(rooms, new URL(c.req.url));
      const scene = await readScene(options, place ?? { room: rooms[0].id });
      const note = `That link opens a page of ${rooms[0].label}’s own, which its stand-in does not have.`;
      return show(c, scene, place ? { typed: { text: place.draft } } : { note });
    })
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
      const link = siteUrl + (await signInPath(keys, ROLES[role].email));
      for (const line of await confirmSignIn(link, c.req.header('cookie'))) {
        c.header('set-cookie', line, { append: true });
      }
      return c.redirect(LANDING[role], 303);
    })
    .route('/', client ? clientRoutes(client, siteUrl) : new Hono())
    .get('/:file', async (c) => {
      const path = FILES.get(c.req.param('file'));
      if (!path) return c.notFound();
      const type = path.endsWith('.css') ? 'text/css' : 'text/javascript';
      return c.body(await readFile(path, 'utf8'), 200, { 'content-type': type });
    });
  return app;
}
