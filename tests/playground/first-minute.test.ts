// A newcomer on the real `npm start`, with an empty community. Rooms and suggestions are read from
// the page, so a new platform's are tried too.
import type { Page } from 'playwright-core';
import type { Sql } from 'postgres';
import { parseEther } from 'viem';
import { expect, onTestFinished, test } from 'vitest';
import { refuseUnlessEmpty } from '#cli/backup/emptiness.ts';
import { connect } from '#cli/database/connect.ts';
import type { Status } from '#cli/lib/status.ts';
import { anvilClient } from '#local/chain/anvil.ts';
import { sampleAddress } from '#local/chain/sample-address.ts';
import { ROLES } from '#local/platform/sample-people.ts';
import { signInPath } from '#local/sample/sign-in.ts';
import { fidOf } from '#platforms/farcaster/local/sample.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { communityOn } from '../claims/helpers.ts';
import { expectAccessible, hasChromium, launch, visit, watchedPage } from '../support/browser.ts';
import { npmStart, stackEnv } from '../support/npm-start.ts';

/** Words with no name, command or number in them, which the bot leaves alone. */
const SMALL_TALK = /^[^@/\d]*$/;
const ANSWERS = '.line.bot, .reaction, .note, .popup';

const hrefsOn = (page: Page, selector: string) =>
  page
    .locator(selector)
    .evaluateAll((links) => links.map((link) => (link as HTMLAnchorElement).href));
const friendsPoints = async (page: Page) =>
  parseInt((await page.locator('#heronsample').innerText()).replaceAll(',', '')) || 0;

/** Presses each suggestion, and the first button of each question. */
async function trySuggestions(page: Page) {
  const choices = page.locator('.line.bot button[name=button]');
  const answers = async () => (await page.locator(ANSWERS).allInnerTexts()).join();
  for (const text of await page.locator('.suggestions button').allInnerTexts()) {
    const [said, points] = [await answers(), await friendsPoints(page)];
    const sending = page.waitForResponse((response) => response.request().method() === 'POST');
    await page.locator('.suggestions').getByRole('button', { name: text, exact: true }).click();
    expect((await sending).status(), text).toBeLessThan(400);
    if (SMALL_TALK.test(text)) continue;
    await expect.poll(answers, { message: text }).not.toBe(said);

    if (text.includes(' split ')) await choices.first().click();
    if (!text.includes('@heronsample')) continue;
    await expect.poll(() => friendsPoints(page), { message: text }).toBeGreaterThan(points);
    await expect.poll(() => choices.count(), { message: text }).toBe(0);
  }
  for (const reaction of await page.locator('.reaction').allInnerTexts()) {
    expect(reaction).toMatch(/^\p{Extended_Pictographic}/u);
  }
}

/** Uses the room's menu, if it has one, on a message of the friend's, and puts 5 in what its form requires. */
async function tryMessageAction(page: Page, tab: string) {
  if ((await page.locator('.action').count()) === 0) return;
  const friendsTab = new URL(tab);
  friendsTab.searchParams.set('as', 'heronsample');
  await page.request.post(friendsTab.href, {
    form: { text: 'The notes are up.' },
    headers: { origin: friendsTab.origin },
  });
  const points = await friendsPoints(page);
  await page.locator('.line', { hasText: 'The notes are up.' }).locator('.action').first().click();
  await page.locator('.popup input[required]').fill('5');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect.poll(() => friendsPoints(page)).toBe(points + 5);
}

/** Reads one page for each path that links lead to. A link that leaves the site is never followed. */
async function checkLinks(page: Page, siteUrl: string, starts: string[]) {
  const seen = new Set<string>();
  const queue = starts.map((href) => ({ url: new URL(href, siteUrl), from: 'the start' }));
  for (const { url, from } of queue) {
    expect(url.origin, `${url} on ${from}`).toBe(siteUrl);
    const key = `${url.pathname.replace(/[0-9a-f-]{32,}/, '')} ${url.searchParams.get('room')}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const response = await page.request.get(url.href, { headers: { accept: 'text/html' } });
    expect(response.status(), `${url} on ${from}`).toBe(200);
    for (const [, href] of (await response.text()).matchAll(/<a\s[^>]*?href="([^"]*)"/g)) {
      queue.push({ url: new URL(href!.replaceAll('&amp;', '&'), response.url()), from: url.href });
    }
  }
  return [...seen].map((key) => key.split(' ')[0]);
}

async function linkTelegram(page: Page) {
  await visit(page, '/settings');
  await page.getByRole('link', { name: 'Link Telegram' }).click();
  await page.getByRole('button', { name: 'Send' }).click();
  await page.locator('.line.bot').getByRole('link').click();
  await page.getByRole('heading', { name: /^Link/ }).waitFor();
  expect(await page.locator('main').innerText()).toMatch(/newt/i);
  await page.getByRole('button', { name: 'Link accounts' }).click();
  await page.getByRole('heading', { name: 'Telegram is linked' }).waitFor();
}

async function claimInMiniApp(page: Page, sql: Sql, { rpcUrl }: Status) {
  const community = await communityOn(sql);
  const stranger = sampleAddress('a browser wallet') as `0x${string}`;
  await community.grant(stranger, parseEther('1'));
  await community.grant(sampleAddress(`verified ${fidOf(ROLES.member)}`), parseEther('7'));
  await community.admin.call('set_claim_rate', { rate: '1' });
  await community.start(await community.preview());
  await expect.poll(() => sql`select from bren.epochs where status = 'published'`).toHaveLength(1);
  await expect
    .poll(() => anvilClient(rpcUrl!).getBalance({ address: stranger }))
    .toBeGreaterThan(0n);

  await visit(page, '/playground');
  await page.getByRole('link', { name: 'Mini App' }).click();
  const app = page.frameLocator('iframe');
  await app.getByText('Hello, ottersample').waitFor();
  await app.getByRole('button', { name: 'Add the app' }).click();
  await app.getByText('Notifications are on').waitFor();
  await app.getByRole('link', { name: 'Claim', exact: true }).click();
  await app.getByRole('button', { name: 'Claim with your wallet' }).click();
  await app.getByText('arrived in the wallet').waitFor();
}

test.runIf(hasChromium())(
  'from an empty start, every suggestion works and every link stays on this machine',
  { timeout: 240_000 },
  async () => {
    const status = await npmStart(await stackEnv()).ready();
    const sql = connect(status.dbUrl, 1);
    const chromium = await launch();
    onTestFinished(async () => {
      await Promise.all([sql.end(), chromium.stop()]);
    });
    const page = await watchedPage(chromium.browser, { baseURL: status.siteUrl });

    await visit(page, '/playground');
    // Looking is not playing: the community can still take a backup.
    await sql.begin(refuseUnlessEmpty);
    const signIn = await signInPath(status, 'newcomer@example.com');
    await page.request.post(signIn, {
      form: {},
      headers: { origin: status.siteUrl, accept: 'text/html' },
    });

    const links: string[] = [];
    for (const tab of await hrefsOn(page, '.chat > nav a')) {
      await visit(page, tab);
      if (await page.locator('#composer').count()) await trySuggestions(page);
      await tryMessageAction(page, tab);
      links.push(...(await hrefsOn(page, 'a')));
      for (const href of await hrefsOn(page, `.bot a[href^="${status.siteUrl}/link/"]`)) {
        // A sample member who came with a sign-in would be refused.
        expect(await (await page.request.get(href)).text()).toContain('Link accounts');
      }
    }
    const paidOn = await sql`select distinct platform from bren.tips`;
    expect(new Set(paidOn.map(({ platform }) => platform))).toEqual(new Set(CHAT_PLATFORMS));
    expect(
      await sql`select text, outcome from bren.messages where outcome ->> 'kind' = 'refused'`,
    ).toEqual([]);

    await visit(page, '/playground?room=screens');
    for (const name of await page.locator('.suggestions button').allInnerTexts()) {
      await page.locator('.suggestions').getByRole('button', { name, exact: true }).click();
      await page.waitForURL(name === 'profile' ? /\/members\// : new RegExp(`screen=${name}$`));
      if (name === 'profile') await page.getByRole('heading', { name: /otter/i }).waitFor();
      else await page.locator('[data-frame-url]').getByRole('button').first().waitFor();
      links.push(`/f/${name}`);
    }

    expect(await checkLinks(page, status.siteUrl, [...links, '/app', '/f/install'])).toEqual(
      expect.arrayContaining([
        '/link/',
        '/playground/open/telegram/brenisbot',
        '/playground/open/farcaster/~/compose',
      ]),
    );

    await linkTelegram(page);
    await claimInMiniApp(page, sql, status);
    await expectAccessible(page);
  },
);
