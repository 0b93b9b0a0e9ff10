import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { handlersUnder, type Handler } from '../routes.ts';
import type { Scene } from '../scene.ts';

/** Postgres refuses in other words, so only the site's own guard gives these. */
const TO_A_MEMBER = 'Only an admin can see this.';
const TO_A_VISITOR = '/sign-in?next=';

export function adminGuards(scene: Scene) {
  async function answerTo({ request }: Page, { path, name }: Handler) {
    const options = {
      maxRedirects: 0,
      headers: { accept: 'application/json', origin: scene.siteUrl },
    };
    // A browser can ask for a page's data without its layouts', whose guard then never runs.
    const response = await (name === 'load'
      ? request.get(
          `${path}/__data.json?x-sveltekit-invalidated=${path.startsWith('/admin') ? '00' : '0'}1111`,
          options,
        )
      : name.startsWith('?')
        ? request.post(path + name, { ...options, form: {} })
        : request.fetch(path, { ...options, method: name }));
    return `${response.headers().location} ${await response.text()}`;
  }

  async function unguarded(handlers: Handler[]) {
    const [visitor, member] = [await scene.newPage(), await scene.signedIn('plain@sample.example')];
    const open: string[] = [];
    for (const handler of handlers) {
      const [toVisitor, toMember] = [
        await answerTo(visitor, handler),
        await answerTo(member, handler),
      ];
      const isGuarded = toVisitor.includes(TO_A_VISITOR) && toMember.includes(TO_A_MEMBER);
      if (!isGuarded || toMember.includes('"type":"data","data"'))
        open.push(`${handler.path} ${handler.name}`);
    }
    return open;
  }

  test('every load, action and endpoint under /admin turns away visitors and members', async () => {
    const handlers = handlersUnder('admin');
    expect(handlers).toEqual(
      expect.arrayContaining([
        { path: '/admin', name: 'load' },
        { path: '/admin/members/1', name: '?/bonus' },
        { path: '/admin/tips/export', name: 'GET' },
      ]),
    );
    expect(await unguarded(handlers)).toEqual([]);
  });

  test('the same check finds a load, an action and an endpoint that have no such guard', async () => {
    expect(await unguarded(['leaderboard', 'sign-out', 'theme'].flatMap(handlersUnder))).toEqual(
      expect.arrayContaining(['/leaderboard load', '/sign-out ?', '/theme POST']),
    );
  });
}
