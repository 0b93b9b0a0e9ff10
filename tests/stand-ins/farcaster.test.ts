import { createHmac } from 'node:crypto';
import { Hono } from 'hono';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startFarcasterStandIn } from '#platforms/farcaster/local/stand-in/stand-in.ts';
import { serveOnLoopback } from '#local/lib/serve.ts';

async function start() {
  const received: { signature?: string; body: string }[] = [];
  const app = new Hono().post('/', async ({ req }) => {
    received.push({ signature: req.header('x-neynar-signature'), body: await req.text() });
    return Response.json({});
  });
  const server = await serveOnLoopback(app, 0);
  const network = await startFarcasterStandIn({
    port: 0,
    neynarKey: 'key',
    signerUuid: 'signer',
    stackKey: 'stack-key',
    webhook: { url: server.url, secret: 'sample' },
  });
  onTestFinished(async () => {
    await Promise.all([network.stop(), server.stop()]);
  });

  async function call(path: string, body?: object, key = 'key') {
    const response = await fetch(network.url + path, {
      headers: { 'x-api-key': key, 'content-type': 'application/json' },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  const publish = (cast: object) =>
    call('/v2/farcaster/cast/', { signer_uuid: 'signer', text: 'Hi', ...cast });
  return { network, received, call, publish };
}

test("a webhook is signed and has its mentions written out, and the hub's text has them cut out", async () => {
  const { network, received, call } = await start();
  await network.cast({ from: { fid: 3 }, text: 'é @brenisbot 5' });
  const { body, signature } = received[0]!;
  expect(signature).toBe(createHmac('sha512', 'sample').update(body).digest('hex'));
  expect(JSON.parse(body).data).toMatchObject({
    text: 'é @brenisbot 5',
    parent_author: { fid: null },
  });
  expect((await call('/v1/castsByMention?fid=670648')).body.messages).toMatchObject([
    { data: { castAddBody: { text: 'é  5', mentions: [670648], mentionsPositions: [3] } } },
  ]);
});

test('publishing keeps to the limits of a plain cast, and to one cast for an idem', async () => {
  const { network, publish } = await start();
  const cases: [object, number][] = [
    [{ text: 'é'.repeat(160) }, 200],
    [{ text: `${'é'.repeat(160)}.` }, 400],
    [{ text: '@brenisbot '.repeat(11) }, 400],
    [{ text: '\ud83d' }, 400],
    [{ embeds: [1, 2, 3].map((n) => ({ url: `https://a.example/${n}` })) }, 400],
    [{ parent: `0x${'1'.repeat(40)}` }, 400],
    [{ signer_uuid: 'another' }, 403],
    [{ idem: 'same' }, 200],
    [{ idem: 'same' }, 200],
  ];
  for (const [cast, status] of cases)
    expect([cast, (await publish(cast)).status]).toEqual([cast, status]);
  expect(network.transcript()).toHaveLength(2);
});

test('look-ups need the key, take at most 100 fids, and stop at 10 a second for each route', async () => {
  const { call } = await start();
  const fids = (length: number) =>
    `/v2/farcaster/user/bulk/?fids=${Array.from({ length }, (_, at) => at + 1).join()}`;
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now());
  onTestFinished(() => clock.mockRestore());

  expect((await call(fids(1), undefined, 'wrong')).status).toBe(401);
  expect((await call(fids(101))).body).toMatchObject({ status: 400, property: 'fids' });
  for (let calls = 1; calls < 10; calls++) expect((await call(fids(100))).status).toBe(200);
  const refused = await call(fids(1));
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '1']);
  expect((await call('/v2/farcaster/user/bulk-by-address/?addresses=0x1')).status).toBe(404);
  clock.mockReturnValue(Date.now() + 1001);
  expect((await call(fids(1))).status).toBe(200);
});

test('the hub pages by shard, restarts a finished one, and never gives an empty token', async () => {
  const { network, call } = await start();
  for (const fid of [2, 2, 2, 3])
    await network.cast({ from: { fid }, text: '@brenisbot', deliver: false });
  const page = async (token = '') =>
    (await call(`/v1/castsByMention?fid=670648&pageSize=2&pageToken=${encodeURIComponent(token)}`))
      .body;
  const authors = ({ messages }: { messages: { data: { fid: number } }[] }) =>
    messages.map(({ data }) => data.fid);

  const first = await page();
  const second = await page(first.nextPageToken);
  expect([authors(first), authors(second)]).toEqual([
    [2, 2, 3],
    [2, 3],
  ]);
  expect(second.nextPageToken).toBe('W251bGwsbnVsbF0=');
  expect(await page(second.nextPageToken)).toEqual(first);
  network.failingShards.add(0);
  expect(authors(await page())).toEqual([3]);
});

test('Stack counts a uniqueId once, and refuses a reserved name or the wrong key', async () => {
  const { network, call } = await start();
  const account = `0x${'ab'.repeat(20)}`;
  const event = { name: 'points', account, points: 5, pointSystemId: 1, uniqueId: 'a' };
  expect((await call('/event', [event, event], 'stack-key')).status).toBe(200);
  expect((await call('/event', [{ ...event, name: 'transfer' }], 'stack-key')).status).toBe(400);
  expect((await call('/event', [{ ...event, uniqueId: 'b' }])).status).toBe(401);
  expect(network.stack.total('points', account)).toBe(5);
});

test("the hub lists a program's own key beside the one that the stand-in signs with", async () => {
  const { network, call } = await start();
  const key = `0x${'ab'.repeat(32)}`;
  expect((await call('/people/sign/keys', { fid: 3, key })).status).toBe(200);
  const { publicKey } = network.keyring.usualKey(3);
  expect((await call('/v1/signersByFid?fid=3')).body.signers).toMatchObject([
    { key },
    { key: publicKey },
  ]);
});
