import { join } from 'node:path';
import { Hono } from 'hono';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cardUrl } from '#shared/cards/card-url.ts';
import { projectFunctions } from '#local/functions/host.ts';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { SAMPLES } from '../cards/samples.ts';
import {
  type BrowsableBren,
  expectAccessible,
  hasChromium,
  signIn,
  startBrenWithSite,
  visit,
} from '../support/browser.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const WALLET = `0x${'ab'.repeat(20)}`;

/** A host that keeps every event, and that signs and pays when its frame has a fid. */
const HOST_SCRIPT = `
  window.heard = [];
  for (const name of ['loading', 'rendered', 'failed', 'button', 'transaction', 'mint', 'popup']) {
    addEventListener('frame:' + name, ({ detail }) => heard.push(JSON.stringify({ name, ...detail })));
  }
  addEventListener('frame:sign', ({ detail: { press, respondWith } }) => {
    if (press.fid) respondWith(Promise.resolve({ untrustedData: press, trustedData: 'by the host' }));
  });
  addEventListener('frame:wallet', ({ detail }) => detail.respondWith('${WALLET}'));
  addEventListener('frame:transaction', ({ detail }) =>
    detail.respondWith(new Promise((send, refuse) => Object.assign(window, { send, refuse }))));`;

describe.runIf(hasChromium())('in a browser', () => {
  let bren: BrowsableBren;
  let host: Awaited<ReturnType<typeof serveOnLoopback>>;

  beforeAll(async () => {
    const secret = { BREN_SIGNING_SECRET: 'a sample secret' };
    const picture = await cardUrl({ ...secret, BREN_SITE_URL: 'https://a.example' }, SAMPLES.tip);
    const bundle = join(import.meta.dirname, 'sample-frames.js');
    bren = await startBrenWithSite({
      env: { ...secret, SAMPLE_PICTURE: new URL(picture).pathname },
      functions: [{ name: 'frames', bundle, verifyJwt: false }, ...projectFunctions()],
    });
    await bren.sql`select bren.appoint_admin('admin@example.com')`;

    const policy = `default-src 'self' ${bren.siteUrl}`;
    const pages = new Hono()
      .get('/host.js', (c) => c.body(HOST_SCRIPT, 200, { 'content-type': 'text/javascript' }))
      .get('/', (c) =>
        c.html(
          `<!doctype html><html lang="en"><title>Another site</title><script src="/host.js"></script>
          <div data-frame-url="${bren.siteUrl}/f/first" ${c.req.query('attributes')}></div>
          <script src="${bren.siteUrl}/embed.js" defer></script>`,
          200,
          { 'content-security-policy': policy },
        ),
      );
    host = await serveOnLoopback(pages, 0);
  });
  afterAll(() => Promise.all([host.stop(), bren.stop()]));

  async function embed(attributes = '') {
    const page = await bren.newPage();
    await page.goto(`${host.url}/?${new URLSearchParams({ attributes })}`);
    return page;
  }
  const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
  const heard = async (page: Page) =>
    (await page.evaluate<string[]>('heard')).map((event) => JSON.parse(event));
  const last = async (page: Page, name: string) =>
    (await heard(page)).findLast((event) => event.name === name);
  async function posted(page: Page) {
    await button(page, 'Read more').waitFor();
    return JSON.parse((await last(page, 'rendered')).frame.state);
  }
  const pictureWidth = (page: Page) =>
    page
      .getByAltText("The frame's picture")
      .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth));

  test('a frame on another site shows its text as text and is pressed anonymously', async () => {
    const page = await embed('data-frame-theme="dark"');
    const input = page.getByRole('textbox', { name: '"><b>Amount</b>' });
    expect(await pictureWidth(page)).toBe(1146);
    expect(await button(page, 'Pay').isDisabled()).toBe(true);
    await expectAccessible(page);

    await button(page, 'Mint').click();
    await button(page, 'Leave').click();
    await page.getByRole('link', { name: 'Continue to elsewhere.example' }).waitFor();
    await input.fill('too much');
    await button(page, MARKUP).click();
    await page.getByText('<b>No</b>').waitFor();
    expect(await input.inputValue()).toBe('too much');

    await input.fill('5');
    await button(page, MARKUP).evaluate((element: HTMLElement) => [
      element.click(),
      element.click(),
    ]);
    expect(await posted(page)).toEqual({
      clientProtocol: 'anonymous@1.0',
      untrustedData: {
        url: `${bren.siteUrl}/f/first`,
        buttonIndex: 1,
        inputText: '5',
        state: 'first',
        unixTimestamp: expect.any(Number),
      },
    });
    await page.getByText('An admin has not allowed pictures.example.').waitFor();
    const [popup] = await Promise.all([
      page.context().waitForEvent('page'),
      button(page, 'Read more').click(),
    ]);
    await popup.waitForURL(`${bren.siteUrl}/leaderboard`, { waitUntil: 'commit' });

    expect((await heard(page)).map(({ name }) => name).join(' ')).toBe(
      'loading rendered button mint button loading popup button loading failed ' +
        'button loading rendered failed button popup',
    );
    expect(await last(page, 'mint')).toMatchObject({ target: 'eip155:8453:0x01:7' });
  });

  test('the host signs presses and hands back a transaction, after refusing one', async () => {
    const page = await embed('data-frame-fid="42" data-frame-transactions-enabled="true"');
    const pay = async (answer: string) => {
      await button(page, 'Pay').click();
      await page.getByText('Waiting for the wallet').waitFor();
      await page.evaluate(answer);
    };
    await pay(`refuse(new Error('Declined in the wallet.'))`);
    await page.getByText('Declined in the wallet.').waitFor();
    await pay(`send('0x1234')`);

    expect(await posted(page)).toMatchObject({
      trustedData: 'by the host',
      untrustedData: {
        fid: 42,
        buttonIndex: 3,
        address: WALLET,
        transactionId: '0x1234',
        target: `${bren.siteUrl}/f/next`,
      },
    });
    expect((await last(page, 'transaction')).transaction.params.to).toBe(WALLET);

    await page.evaluate(
      `document.querySelector('div').dataset.frameUrl = 'https://other.example/'`,
    );
    await button(page, 'Try again').waitFor();
    expect(await last(page, 'failed')).toMatchObject({ code: 'host_not_allowed' });
  });

  test('an admin previews a frame, gets its snippet and keeps the allow-list', async () => {
    const page = await bren.newPage();
    const url = `${bren.siteUrl}/f/first?a=1&b=2`;
    await signIn(page, 'admin@example.com');
    await visit(page, '/admin/embeds');
    await page.getByLabel('Frame address').fill(url);
    await button(page, 'Preview').click();
    await page.getByText(`<div data-frame-url="${url.replace('&', '&amp;')}">`).waitFor();
    expect(await pictureWidth(page)).toBe(1146);

    const field = page.getByRole('textbox', { name: 'Host', exact: true });
    await field.fill('10.0.0.1');
    await button(page, 'Allow host').click();
    await page.getByRole('alert').getByText('An IP address cannot be allowed').waitFor();
    for (const [typed, listed] of [
      ['https://Bücher.example/a/frame', 'xn--bcher-kva.example'],
      ['*.cdn.example', '*.cdn.example'],
    ]) {
      await field.fill(typed!);
      await button(page, 'Allow host').click();
      await page.getByRole('rowheader', { name: listed }).waitFor();
    }
    await expectAccessible(page);

    await button(page, 'Remove *.cdn.example').click();
    await button(page, 'Remove').click();
    await page.getByText('*.cdn.example is off the list.').waitFor();
    expect(await bren.sql`select host from bren.frame_hosts`).toEqual([
      { host: 'xn--bcher-kva.example' },
    ]);
  });
});
