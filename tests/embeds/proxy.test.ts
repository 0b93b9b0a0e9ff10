import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { createApp } from '../../functions/proxy/app.ts';
import { VISITOR_HEADER } from '#shared/http/visitor-header.ts';
import { officeOn } from '../support/affiliates.ts';
import { createDatabase, setClock, type TestDatabase } from '../support/index.ts';
import { framePage } from './frame-page.ts';

const FRAME = 'https://frames.example';
const PUBLIC = '93.184.216.34';
const TRANSACTION = {
  chainId: 'eip155:8453',
  method: 'eth_sendTransaction',
  params: { to: '0x1' },
};

let database: TestDatabase;
let admin: Awaited<ReturnType<typeof officeOn>>['admin'];
let server: Awaited<ReturnType<typeof serveOnLoopback>>;
let proxy: Hono;
let dns: Record<string, string[]>;
let deadline: AbortController;
let fetched: string[];
let received: { headers: Record<string, string>; body: string }[];

const endless = (pull: UnderlyingDefaultSource['pull']) =>
  new Response(new ReadableStream({ pull }));

const outside = new Hono()
  .use(async (c, next) => {
    received.push({ headers: c.req.header(), body: await c.req.text() });
    await next();
  })
  .all('/page', (c) => c.html(framePage(c.req.query()), 200, { 'set-cookie': 'seen=1' }))
  .all('/go/:status', (c) => c.redirect(c.req.query('to')!, Number(c.req.param('status')) as 302))
  .get('/loop', (c) => c.redirect('/loop'))
  .post('/refuse', (c) => c.json({ message: 'x'.repeat(200) }, 400))
  .post('/transaction', (c) => c.json(TRANSACTION))
  .get('/file', (c) => c.body('bytes', 200, c.req.query()))
  .get('/endless', () => endless((controller) => controller.enqueue(new Uint8Array(100_000))))
  .get('/packed', compress(), (c) => c.html(' '.repeat(3_000_000)))
  .get('/stalls', () => endless(() => new Promise(() => {})))
  .all('/functions/v1/*', (c) => c.html(framePage()));

beforeAll(async () => {
  database = await createDatabase();
  ({ admin } = await officeOn(database.sql));
  await admin.call('allow_frame_host', { host: ' Frames.Example ' });
  await admin.call('allow_frame_host', { host: '*.cdn.example' });
  server = await serveOnLoopback(outside, 0);
  const env = { BREN_SITE_URL: 'http://site.example:81', SUPABASE_URL: 'http://project.example' };
  // No name is looked up, and whatever the proxy fetches goes to this file's own server.
  const network = {
    resolve: async (host: string) => dns[host] ?? [PUBLIC],
    deadline: () => deadline.signal,
    async fetch(url: string, init: RequestInit) {
      fetched.push(url);
      const { pathname, search } = new URL(url);
      const response = await fetch(`${server.url}${pathname}${search}`, init);
      if (pathname === '/stalls') deadline.abort();
      return response;
    },
  };
  proxy = createApp(env, network, {
    async call(name, ...args) {
      const places = args.map((_, index) => `$${index + 1}`).join();
      return (
        await database.sql.unsafe(`select bren.${name}(${places}) as it`, args as string[])
      )[0]!.it;
    },
  });
});
afterAll(async () => {
  await server.stop();
  await database.drop();
});
beforeEach(() => {
  [dns, deadline, fetched, received] = [{}, new AbortController(), [], []];
});

const call = async (route: string, url: string, init?: RequestInit) =>
  proxy.request(`/proxy/${route}?url=${encodeURIComponent(url)}`, init);
const post = (route: string, url: string) => call(route, url, { method: 'POST', body: '{"a":1}' });
const json = async (response: Promise<Response>) => (await response).json();
const codeOf = async (response: Promise<Response>) => (await json(response)).error?.code;
const page = (tags: Record<string, string>) => `${FRAME}/page?${new URLSearchParams(tags)}`;
const go = (status: number, to: string) => `${FRAME}/go/${status}?to=${encodeURIComponent(to)}`;

describe('the API', () => {
  test("gives a frame's tags and what they mean", async () => {
    const url = page({
      'of:accepts:anonymous': '1.0',
      'of:image:aspect_ratio': '1:1',
      'fc:frame:state': '{"a":"<&>"}',
      'fc:frame:input:text': 'Amount',
      'fc:frame:button:1': 'Next',
      'fc:frame:button:2': 'Pay',
      'fc:frame:button:2:action': 'tx',
      'fc:frame:button:2:target': '/transaction',
      'fc:frame:button:2:post_url': '/paid',
      'fc:frame:button:4': 'After a gap',
    });
    expect(await json(call('', url))).toEqual({
      url,
      extractedTags: expect.objectContaining({ 'fc:frame': 'vNext', 'fc:frame:button:1': 'Next' }),
      frameInfo: {
        acceptedClients: { farcaster: 'vNext', anonymous: '1.0' },
        image: { content: `${FRAME}/picture.png`, aspectRatio: '1:1' },
        ogImage: `${FRAME}/picture.png`,
        state: '{"a":"<&>"}',
        textInput: { content: 'Amount' },
        buttons: {
          1: { action: 'post', label: 'Next' },
          2: {
            action: 'tx',
            label: 'Pay',
            target: `${FRAME}/transaction`,
            postUrl: `${FRAME}/paid`,
          },
        },
      },
    });
  });

  test('never gives an address that could run as a script', async () => {
    const script = 'javascript:alert(1)';
    const link = page({
      'of:button:1': 'Go',
      'of:button:1:action': 'link',
      'of:button:1:target': script,
    });
    expect((await json(call('', link))).frameInfo.buttons).toEqual({});
    const svg = page({ 'of:image': 'data:image/svg+xml,<svg/>' });
    expect(await json(call('', svg))).not.toHaveProperty('frameInfo');
    expect(await codeOf(post('redirect', go(302, script)))).toBe('bad_redirect');
  });

  test('passes on a press and nothing else about the viewer, and no cookie comes back', async () => {
    const names = ['x-forwarded-for', 'cookie', 'user-agent', 'referer', 'origin', 'authorization'];
    const headers = Object.fromEntries(names.map((name) => [name, 'the-viewer']));
    const response = await call('', page({}), { method: 'POST', headers, body: '{"a":1}' });
    expect([response.status, response.headers.get('set-cookie')]).toEqual([200, null]);
    expect(received).toMatchObject([{ body: '{"a":1}' }]);
    expect(JSON.stringify(received)).not.toContain('the-viewer');
  });

  test("reports a press's redirect without visiting it", async () => {
    const url = go(302, 'https://elsewhere.example/a');
    expect(await json(post('redirect', url))).toEqual({
      originalUrl: url,
      redirectedTo: 'https://elsewhere.example/a',
    });
    expect(fetched).toEqual([url]);
    expect(await codeOf(post('redirect', page({})))).toBe('bad_answer');
  });

  test("gives a transaction, or the frame's refusal cut to length", async () => {
    expect(await json(post('transaction', `${FRAME}/transaction`))).toEqual(TRANSACTION);
    expect(await codeOf(post('transaction', page({})))).toBe('bad_answer');
    expect(await json(post('transaction', `${FRAME}/refuse`))).toEqual({
      error: { code: 'frame_refused', message: 'x'.repeat(90) },
    });
  });

  test('serves pictures with their lifetime, and no other file', async () => {
    const picture = await call(
      'media',
      `${FRAME}/file?content-type=image/gif&cache-control=max-age=5`,
    );
    expect([await picture.text(), picture.headers.get('cache-control')]).toEqual([
      'bytes',
      'max-age=5',
    ]);
    for (const type of ['image/svg%2Bxml', 'text/html']) {
      expect(await codeOf(call('media', `${FRAME}/file?content-type=${type}`))).toBe('bad_answer');
    }
  });

  test('names what is wrong with a request', async () => {
    expect(await codeOf(call('', 'frames.example'))).toBe('bad_url');
    expect(await codeOf(call('', FRAME, { method: 'POST', body: 'no' }))).toBe('bad_json');
    dns['frames.example'] = [];
    expect(await codeOf(call('', FRAME))).toBe('unknown_host');
  });
});

describe('the guards', () => {
  test.each([
    ['https://other.example/page', 'host_not_allowed'],
    ['https://sub.frames.example/page', 'host_not_allowed'],
    ['https://frames.example.other.example/page', 'host_not_allowed'],
    ['https://cdn.example/page', 'host_not_allowed'],
    ['https://notcdn.example/page', 'host_not_allowed'],
    ['https://2130706433/page', 'host_not_allowed'],
    ['https://[::1]/page', 'host_not_allowed'],
    ['http://frames.example/page', 'https_required'],
    ['https://frames.example:8443/page', 'https_required'],
    ['https://user:pass@frames.example/page', 'https_required'],
    ['http://site.example:81/admin', 'https_required'],
    ['http://site.example:81/f/../admin', 'https_required'],
    ['http://site.example:81/f/..%2fworker', 'https_required'],
    ['http://site.example:82/f/home', 'https_required'],
  ])('%s is refused, first or after a redirect', async (url, code) => {
    const answers = [
      call('', url),
      call('media', url),
      post('redirect', url),
      post('transaction', url),
    ];
    expect(new Set(await Promise.all(answers.map(codeOf)))).toEqual(new Set([code]));
    expect(fetched).toEqual([]);
    expect(await codeOf(call('', go(302, url)))).toBe(code);
    expect(await codeOf(post('', go(307, url)))).toBe(code);
    expect(fetched).toEqual([go(302, url), go(307, url)]);
  });

  test.each(
    `127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 224.0.0.1 240.0.0.1
     :: ::1 fe80::1 fd00::1 ::ffff:10.1.2.3 ::a01:203 64:ff9b::a01:203 2002:a01:203:: nonsense`.split(
      /\s+/,
    ),
  )('an allowed name that also leads to %s is refused', async (address) => {
    dns['a.cdn.example'] = [PUBLIC, address];
    const url = 'https://a.cdn.example/page';
    expect(await codeOf(call('', url))).toBe('private_address');
    expect(await codeOf(call('', go(301, url)))).toBe('private_address');
    expect(fetched).toEqual([go(301, url)]);
  });

  test('follows redirects among allowed hosts, but not for ever', async () => {
    const url = 'https://a.b.cdn.example/page';
    dns['a.b.cdn.example'] = ['2606:2800:220:1::1'];
    expect(await json(post('', go(308, url)))).toMatchObject({ url });
    expect(received.map(({ body }) => body)).toEqual(['{"a":1}', '{"a":1}']);
    expect(await codeOf(call('', `${FRAME}/loop`))).toBe('too_many_redirects');
  });

  test('stops an answer that is endless, unpacks to too much or stalls', async () => {
    expect(await codeOf(call('media', `${FRAME}/endless`))).toBe('answer_too_large');
    expect(await codeOf(call('', `${FRAME}/packed`))).toBe('answer_too_large');
    expect(await codeOf(call('', `${FRAME}/stalls`))).toBe('too_slow');
  });

  test("asks the project's own functions for its screens and cards", async () => {
    await post('', 'http://site.example:81/f/tip?do=confirm');
    await call('media', 'http://site.example:81/i/a-b.c_d.png');
    expect(fetched).toEqual([
      'http://project.example/functions/v1/frames/tip?do=confirm',
      'http://project.example/functions/v1/images/a-b.c_d.png',
    ]);
  });
});

describe('the allow-list', () => {
  test.each([
    '',
    '*',
    '*.org',
    'localhost',
    '10.0.0.1',
    '0x7f.0x1',
    '[::1]',
    'a.example:81',
    'a.*.example',
  ])('does not take "%s"', async (host) => {
    await expect(admin.call('allow_frame_host', { host })).rejects.toThrow("Give a host's name");
  });

  test('takes effect at once, and logs each change once', async () => {
    const [host, url] = ['new.example', 'https://new.example/page'];
    await admin.call('allow_frame_host', { host });
    await admin.call('allow_frame_host', { host });
    expect((await call('', url)).status).toBe(200);
    await admin.call('remove_frame_host', { host });
    expect(await codeOf(call('', url))).toBe('host_not_allowed');
    const log = await database.sql`
      select action from bren.admin_log where details ->> 'host' = ${host} order by id`;
    expect(log.map(({ action }) => action)).toEqual(['allow_frame_host', 'remove_frame_host']);
  });
});

test('a visitor who has had their share waits, and nothing is fetched for them, while others go on', async () => {
  const from = (visitor: string) =>
    call('', page({}), {
      headers: { 'x-forwarded-for': '198.51.100.1', [VISITOR_HEADER]: visitor },
    });
  await database.sql`select bren.count_proxy_request('198.51.100.1', '2001:db8::1') from generate_series(1, 299)`;
  expect((await from('2001:db8::2')).status).toBe(200);

  fetched = [];
  const refused = await from('2001:db8::3');
  expect([refused.status, fetched]).toEqual([429, []]);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await from('203.0.113.9')).status).toBe(200);

  await setClock(database.sql, new Date(Date.now() + 11 * 60_000).toISOString());
  expect((await from('2001:db8::3')).status).toBe(200);
});
