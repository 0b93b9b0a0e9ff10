import { describe, expect, test } from 'vitest';
import { APP_VIEW_TYPE } from '#platforms/farcaster/mini-app/view.ts';
import { readRoute } from '#platforms/farcaster/mini-app/places.ts';
import { createScreenClient } from '#platforms/farcaster/local/stand-in/screen-client.ts';
import { bren, claimant, community, post, tokenOf } from './stack.ts';

async function press(fid: number, target: string, body: object = {}) {
  const headers = { accept: APP_VIEW_TYPE, authorization: `Bearer ${await tokenOf(fid)}` };
  return post(target, { id: crypto.randomUUID(), ...body }, headers);
}

async function sharedCast() {
  const author = community.stranger();
  const { hash } = await community.cast(author, 'Shipped it!');
  return { author, cast: { hash, authorFid: author.fid } };
}

describe('a shared cast', () => {
  test('is tipped once for each confirmation, by the account that was offered it', async () => {
    const [fan, other] = [await community.listed(), await community.listed()];
    const { author, cast } = await sharedCast();
    const { view } = (await press(fan.fid, '/f/tip/shared', { cast })).body;
    expect(view.title).toBe(`Thank ${author.username}`);
    const { target } = view.buttons[0];

    expect((await press(other.fid, target)).body.view.title).toBe('This tip has expired');
    expect(
      (await post(target, { id: crypto.randomUUID() }, { accept: APP_VIEW_TYPE })).status,
    ).toBe(401);
    await Promise.all([1, 2, 3].map(() => press(fan.fid, target)));
    expect((await community.balance(author)).points).toBe(10);

    const id = crypto.randomUUID();
    await press(fan.fid, target, { id });
    expect((await press(fan.fid, target, { id })).status).toBe(409);
  });

  test('pays nobody whom the link merely names as its author', async () => {
    const { cast } = await sharedCast();
    const claimed = { ...cast, authorFid: community.stranger().fid };
    const { body } = await press((await community.listed()).fid, '/f/tip/shared', {
      cast: claimed,
    });
    expect(body.view.title).toBe('That cast was not found');
  });

  test('has no one-press tip in a Snap', async () => {
    const { cast } = await sharedCast();
    const client = createScreenClient(bren.farcaster.keyring);
    const home = await client.open('snap', `${bren.siteUrl}/f/home`);
    const buttons = [{ ...home.buttons[0]!, target: `${bren.siteUrl}/f/tip/shared` }];
    const presser = { fid: 5, cast: { hash: cast.hash, fid: cast.authorFid } };
    const { screen } = await client.press({ ...home, buttons }, buttons[0]!.label, presser);
    expect(screen!.buttons.map(({ label }) => label)).toEqual(['Next', 'Cancel']);
  });
});

test.each([
  ['tip?do=confirm&state=x&step=amount', 'tip?step=amount'],
  ['../auth/wallet/link', 'home'],
  ['mini-app/manifest', 'home'],
  ['leaderboard?period=all', 'leaderboard?period=all'],
])('a link to %s opens %s', (given, route) => {
  expect(readRoute(given)).toBe(route);
});

test('the claim screen gives a frame the transaction, and believes only the chain', async () => {
  const { fid, addresses } = await claimant();
  const client = createScreenClient(bren.farcaster.keyring);
  let screen = await client.open('frame', `${bren.siteUrl}/f/me`);
  for (const label of ['Show mine', 'Claim tokens'])
    screen = (await client.press(screen, label, { fid })).screen!;
  expect(screen.text).toMatch(/25 \w+ to claim/);

  const presser = { fid, address: addresses[0] };
  const report = async () =>
    (await client.press(screen, 'Claim', { ...presser, transactionId: `0x${'0'.repeat(64)}` }))
      .screen!.text;
  const { to, data } = (await client.press(screen, 'Claim', presser)).json!.params as never;
  expect(await report()).toContain('Not on the chain yet');
  const { client: chain } = bren.chain;
  await chain.waitForTransactionReceipt({ hash: await chain.sendTransaction({ to, data }) });
  expect(await report()).toMatch(/has had 25 /);
  expect((await client.press(screen, 'Claim', presser)).status).toBe(409);
});
