import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundlePath } from '#cli/build/functions.ts';
import { ROOT } from '#cli/lib/paths.ts';
import { SNAP_TYPE } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import { metaTags, readFrame } from '#platforms/farcaster/local/stand-in/shown-screen.ts';
import { expectValid, PROTOCOLS } from './helpers.ts';
import { community, sample, screens } from './stack.ts';

const NAMES = readdirSync(join(ROOT, 'functions/frames/screens')).map((file) =>
  file.replace('.ts', ''),
);

test('the function is far under the 5 MB limit', () => {
  expect(statSync(bundlePath('frames')).size).toBeLessThan(2_500_000);
});

describe.each(PROTOCOLS)('as a %s', (protocol) => {
  test.each(NAMES)('%s and whatever its buttons lead to pass outside parsers', async (name) => {
    const first = await screens.fetch(name);
    expect([200, 302]).toContain(first.status);
    if (first.status === 302) return;
    const screen = await screens.open(protocol, name);
    await expectValid(screen);
    const { fid } = await community.listed();
    for (const { label } of screen.buttons) {
      const { status, screen: next, json } = await screens.press(screen, label, { fid });
      if (next) await expectValid(next);
      // A frame refuses an empty form with a message.
      expect([status, json?.error]).toMatchObject(
        json ? [400, { code: 'refused' }] : [200, undefined],
      );
    }
  });

  test('long text is cut to each limit between characters', async () => {
    const screen = await sample.open(protocol, 'shop/long');
    await expectValid(screen);
    expect(screen.input!.label).toMatch(/^(🎉|é)+…$/u);
    expect(screen.buttons[0]!.label).toMatch(/^(🎉|é)+…$/u);
    if (protocol === 'snap') return;
    expect(Buffer.byteLength(screen.input!.label)).toBeLessThanOrEqual(32);
    expect(Buffer.byteLength(screen.buttons[0]!.label)).toBeLessThanOrEqual(256);
  });
});

describe('one address', () => {
  test.each([
    [SNAP_TYPE, true],
    [`text/html;q=0.5, ${SNAP_TYPE}`, true],
    [`${SNAP_TYPE.toUpperCase()}; Q=0.9, */*;q=0.1`, true],
    [`${SNAP_TYPE};q=0.4, text/html`, false],
    [`${SNAP_TYPE};q=0`, false],
    ['*/*', false],
    ['application/*', false],
  ])('answers Accept: %s', async (accept, isSnap) => {
    const { headers } = await screens.fetch('home', { headers: { accept } });
    expect(headers.get('content-type') === SNAP_TYPE).toBe(isSnap);
    expect(headers.get('vary')).toMatch(/\bAccept\b/);
    expect(headers.get('access-control-allow-origin')).toBe('*');
    expect(headers.get('link')).toContain(
      `<https://bren.example/f/home>; rel="alternate"; type="${SNAP_TYPE}"`,
    );
  });

  test('holds a Mini App embed that opens the same screen', async () => {
    const { body } = await screens.open('frame', 'leaderboard?period=all');
    const { url } = JSON.parse(metaTags(body)['fc:miniapp']!).button.action;
    expect(url).toBe('https://bren.example/app?screen=leaderboard%3Fperiod%3Dall');
  });

  test.each(['nothing', 'constructor', 'home.ts', 'actions/nothing'])(
    'is a page that says so for /f/%s',
    async (route) => {
      const response = await screens.fetch(route);
      expect(response.status).toBe(404);
      expect(await response.text()).toContain('There is no such screen.');
    },
  );

  test('keeps a name as text', async () => {
    const name = '"><script>alert(1)</script>';
    const [from, to] = [await community.listed(), community.stranger({ username: name })];
    await screens.runCastAction(screens.url('actions/tip'), {
      fid: from.fid,
      cast: { hash: to.addresses[0]!, fid: to.fid },
    });
    const board = await screens.open('frame', 'leaderboard');
    expect(board.text).toContain(`1. ${name} · 10`);
    expect(board.body).not.toContain('<script');
    await expectValid(board);
  });
});

describe('buttons that need a wallet', () => {
  const address = `0x${'ab'.repeat(20)}`;
  const transactionId = `0x${'cd'.repeat(32)}`;

  test('a frame asks for a transaction, and then reports it', async () => {
    const { fid } = community.stranger();
    const first = await sample.open('frame', 'shop/hat');
    expect(first.state).toBeUndefined();
    const shop = await sample.walk(first, { fid }, 'Refresh');
    expect(shop.buttons.map(({ action }) => action)).toEqual(['post', 'tx', 'mint']);
    expect((await sample.press(shop, 'Pay', { fid, address })).json).toMatchObject({
      chainId: 'eip155:8453',
      method: 'eth_sendTransaction',
      params: { abi: [], data: '0xabcd', value: '100000000000000000000' },
    });
    const status = await sample.walk(shop, { fid, address, transactionId }, 'Pay');
    expect(status.text).toContain(`hat ${transactionId} from ${address}`);
  });

  test('a Snap opens the Mini App for them', async () => {
    const shop = await sample.open('snap', 'shop/hat');
    await expectValid(shop);
    const opensApp = {
      action: 'open_mini_app',
      target: 'https://bren.example/app?screen=shop%2Fhat',
    };
    expect(shop.buttons.slice(1)).toMatchObject([opensApp, opensApp]);
  });
});

test('an address that a client would reject is never sent', async () => {
  const response = await sample.fetch('shop/far');
  expect(response.status).toBe(500);
  expect(readFrame('', await response.text()).buttons).toEqual([]);
  await expect.poll(() => community.bren.logs.join()).toContain('target is over 256 bytes');
});
