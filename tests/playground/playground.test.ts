import { globSync, readFileSync, statSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { seedAffiliates } from '#local/sample/affiliates.ts';
import { seedCampaigns } from '#local/sample/campaigns.ts';
import { seedHistory } from '#local/sample/history.ts';
import { startPlayground } from '#local/playground/start.ts';
import { buildSite } from '#cli/build/site.ts';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { Parts } from '#cli/lib/parts.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import {
  expectAccessible,
  expectLoaded,
  hasChromium,
  startBrenWithSite,
  visit,
  type BrowsableBren,
} from '../support/browser.ts';

const parts = new Parts();
let bren: BrowsableBren;
let url: string;

beforeAll(async () => {
  bren = await parts.add(startBrenWithSite({ chain: true }));
  const ports = { outer: await findFreePorts(), site: Number(new URL(bren.siteUrl).port) };
  url = `http://127.0.0.1:${ports.outer}/playground`;
  await seedHistory(bren.sql);
  await seedAffiliates(bren);
  await seedCampaigns(bren);
  await startPlayground(parts, { ...bren, keys: bren, ports });
});
afterAll(() => parts.stop());

async function balanceOf(page: Page, handle: string) {
  const text = await page.locator(`#${handle}`).innerText();
  const [points, left] = text.replaceAll(',', '').match(/\d+/g)!.map(Number);
  return { points: points!, left: left! };
}

async function say(page: Page, text: string) {
  await page.getByLabel('Message', { exact: true }).fill(text);
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => page.getByLabel('Message', { exact: true }).inputValue()).toBe('');
}

test('the sample community has weeks of history that the audit accepts, and is seeded once', async () => {
  const [history] = await bren.sql`
    select count(distinct date_trunc('week', day))::int as weeks, count(distinct platform)::int as platforms,
      bool_and(recorded_at <= now()) and bren.now() = now() as "isInThePast"
    from bren.tips`;
  expect(history).toMatchObject({ platforms: CHAT_PLATFORMS.length, isInThePast: true });
  expect(history!.weeks).toBeGreaterThanOrEqual(8);
  const [audit] = await bren.sql`
    select jsonb_path_query_array(bren.run_audit(3), '$.checks[*] ? (@.differences > 0)') as failed`;
  expect(audit!.failed).toEqual([]);
  expect(await seedHistory(bren.sql)).toBe(false);
});

describe.runIf(hasChromium())('in a browser', () => {
  test('one person tips on all three platforms from one allowance', async () => {
    const page = await bren.newPage();
    await visit(page, url);
    const [otter, heron] = [
      await balanceOf(page, 'ottersample'),
      await balanceOf(page, 'heronsample'),
    ];

    await page.getByRole('button', { name: '@brenisbot 50 $bren @heronsample' }).click();
    await page.locator('.line .reaction', { hasText: '👍' }).waitFor();
    await expectAccessible(page);

    await visit(page, `${url}?room=slack`);
    await say(page, '@brenisbot 20 $bren @heronsample');
    await page.locator('.line .reaction').waitFor();

    await visit(page, `${url}?room=farcaster&as=heronsample`);
    await say(page, '<img src=x onerror=alert(1)>');
    await visit(page, `${url}?room=farcaster`);
    await page.getByRole('link', { name: 'Reply to heronsample' }).click();
    await page.getByText('Replying to heronsample: <img src=x onerror=alert(1)>').waitFor();
    await say(page, '$3 bren');
    await page.locator('.line.bot').waitFor();

    await expectLoaded(page.locator('.line.bot img'));
    expect(await page.locator('.line:not(.bot) img').count()).toBe(0);
    await expect
      .poll(() => balanceOf(page, 'heronsample'))
      .toEqual({ ...heron, points: heron.points + 73 });
    expect(await balanceOf(page, 'ottersample')).toEqual({ ...otter, left: otter.left - 73 });
  });

  test('a question on Farcaster is answered in its room, and then says what became of it', async () => {
    await turnOnButtons(bren.dbUrl, 'farcaster');
    const page = await bren.newPage();
    await visit(page, `${url}?room=farcaster`);
    const before = await balanceOf(page, 'ottersample');
    await say(page, '@brenisbot split 20 $bren @heronsample @badgersample');
    const choices = page.locator('.line.bot button[name=button]');
    await choices.first().click();
    await page.locator('.line.bot', { hasText: 'The tip was sent' }).waitFor();
    expect(await choices.count()).toBe(0);
    expect((await balanceOf(page, 'ottersample')).left).toBe(before.left - 20);
  });

  test('a screen is pressed as the chosen person, with a signature that spends', async () => {
    const page = await bren.newPage();
    await visit(page, `${url}?as=badgersample`);
    await page.getByRole('link', { name: 'Screens' }).click();
    const frame = page.locator('[data-frame-url]');
    await frame.getByRole('button', { name: 'Tip someone' }).click();
    const before = await balanceOf(page, 'badgersample');
    await frame.getByRole('textbox').fill('7 @ottersample #teamwork');
    await frame.getByRole('button', { name: 'Next' }).click();
    await frame.getByRole('button', { name: 'Tip 7 $bren' }).click();
    await expect
      .poll(() => balanceOf(page, 'badgersample'))
      .toEqual({ ...before, left: before.left - 7 });
    await expectAccessible(page);
  });

  test("a refusal shows the bot's reply, and what cannot be sent is kept", async () => {
    const page = await bren.newPage();
    await visit(page, `${url}?as=newtsample`);
    await say(page, '/tip 9,000 @ottersample');
    await page.locator('.line.bot', { hasText: '500' }).waitFor();

    const tooLong = 'a'.repeat(4097);
    await page.getByLabel('Message', { exact: true }).fill(tooLong);
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').innerText()).toMatch(/too long/);
    expect(await page.getByLabel('Message', { exact: true }).inputValue()).toBe(tooLong);
  });

  test.each([
    ['a member', '/settings', 'ottersample'],
    ['an affiliate', '/affiliates', 'heronsample'],
    ['an admin', '/admin', 'badgersample'],
  ])('one click signs in as %s', async (role, path, name) => {
    const page = await bren.newPage();
    await visit(page, url);
    await page.getByRole('button', { name: role }).click();
    await page.getByLabel(`Signed in as ${name}`).waitFor();
    expect(new URL(page.url()).pathname).toBe(path);
  });
});

test('another site cannot post to it, and another host name does not reach it', async () => {
  const body = new URLSearchParams({ role: 'admin' });
  const headers = { origin: 'https://elsewhere.example' };
  expect((await fetch(`${url}/sign-in`, { method: 'POST', body, headers })).status).toBe(403);
  const status = await new Promise((resolve) =>
    get(url, { headers: { host: 'tunnel.example' } }, (answer) =>
      resolve(answer.resume().statusCode),
    ),
  );
  expect(status).toBe(404);
});

test('the site that gets deployed has neither the playground nor the sample people', async () => {
  expect((await fetch(`${bren.siteUrl}/playground`)).status).toBe(404);
  const build = await buildSite();
  const scripts = globSync('**/*.js', { cwd: build }).filter((file) =>
    statSync(join(build, file)).isFile(),
  );
  expect(scripts.length).toBeGreaterThan(0);
  const mentions = scripts.filter((file) =>
    /ottersample|playground\/sign-in/.test(readFileSync(join(build, file), 'utf8')),
  );
  expect(mentions).toEqual([]);
});
