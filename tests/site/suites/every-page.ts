import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { expectAccessible, visit } from '../../support/browser.ts';
import { plainPages } from '../routes.ts';
import { MARKUP, type Scene, UNSAFE } from '../scene.ts';

const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1280, height: 800 };
const NAMING_THE_MARKUP = ['/', '/leaderboard', '/settings'].concat(
  ['members', 'tips', 'farming', 'chats', 'jobs', 'log'].map((section) => `/admin/${section}`),
);

async function expectSoundPage(page: Page, path: string, text: string) {
  await page.setViewportSize(DESKTOP);
  expect((await visit(page, path)).status(), path).toBeLessThan(500);
  await expectAccessible(page);
  expect(await page.locator('[onerror]').count(), path).toBe(0);
  expect.soft(await page.locator('main').innerText(), path).toContain(text);
  // Titles, labels and closed dialogs too. The page's data holds names as they are stored.
  const markup = (await page.content()).replace(/<script.*?<\/script>/gs, '');
  expect.soft(markup.match(new RegExp(`.{0,60}[${UNSAFE}]`, 'g')), path).toBeNull();

  await page.setViewportSize(PHONE);
  const width = await page.evaluate('document.documentElement.scrollWidth');
  expect.soft(width, `${path} on a phone`).toBeLessThanOrEqual(PHONE.width);
}

export function everyPage(scene: Scene) {
  test(
    'is accessible, fits a phone, and shows a name safely, with its markup as text',
    { timeout: 400_000 },
    async () => {
      const page = await scene.asAdmin();
      const [server] = await scene.sql`select id from bren.chats where platform = 'discord'`;
      const ownPages = [
        `/admin/chats/${server!.id}`,
        await scene.profilePath(scene.markedId),
        `/admin/members/${scene.markedId}`,
      ];
      const naming = [...NAMING_THE_MARKUP, ...ownPages];
      const paths = new Set([...plainPages(), ...naming, '/link/unknown', '/no-such-page']);
      for (const [at, path] of [...paths].entries()) {
        // Both themes come from the same tokens, so taking turns covers each pairing of colours.
        await page.emulateMedia({ colorScheme: at % 2 ? 'dark' : 'light' });
        await expectSoundPage(page, path, naming.includes(path) ? MARKUP : '');
      }
    },
  );
}
