import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { SignJWT } from 'jose';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBren, type Bren } from '../support/index.ts';

const PROBE = join(import.meta.dirname, 'probe-function.js');
const JWT_SECRET = 'a sample secret of thirty-two letters or more';

let bren: Bren;
const urlOf = (path: string) => `${bren.apiUrl}/functions/v1/${path}`;
const call = (path: string, init?: RequestInit) => fetch(urlOf(path), init);
const json = async (path: string, init?: RequestInit) => (await call(path, init)).json();

beforeAll(async () => {
  bren = await startBren({
    env: { BREN_JWT_SECRET: JWT_SECRET, TELEGRAM_BOT_TOKEN: undefined },
    functions: [
      { name: 'probe', bundle: PROBE, verifyJwt: false },
      { name: 'guarded', bundle: PROBE, verifyJwt: true },
      { name: 'broken', bundle: join(import.meta.dirname, 'no-such-bundle.js'), verifyJwt: false },
    ],
  });
});
afterAll(() => bren.stop());

test.each(['probe', 'probe?a=1', 'probe/some/path?q=%2F'])(
  'the handler sees /functions/v1/%s without the prefix',
  async (path) => {
    expect(await json(path, { method: 'PUT' })).toEqual({
      url: `${bren.apiUrl}/${path}`,
      method: 'PUT',
    });
  },
);

test.each(['nothing', 'probes', 'constructor', ''])(
  'the function "%s" is not found',
  async (name) => {
    expect((await call(name)).status).toBe(404);
  },
);

test("a function gets the project's variables and nothing of this machine's", async () => {
  const env = await json('probe/env');
  expect(env).toMatchObject({
    SUPABASE_URL: bren.apiUrl,
    SUPABASE_DB_URL: bren.dbUrl,
    SUPABASE_PUBLISHABLE_KEYS: JSON.stringify({ default: bren.publishableKey }),
    SUPABASE_SECRET_KEYS: JSON.stringify({ default: bren.secretKey }),
    BREN_SITE_URL: bren.siteUrl,
    TELEGRAM_WEBHOOK_SECRET: bren.webhookSecret,
    TELEGRAM_API_URL: bren.telegram.url,
  });
  expect(env).not.toHaveProperty('TELEGRAM_BOT_TOKEN');
  expect(env).not.toHaveProperty('PATH');
});

test('verify_jwt admits a signed token or an API key, and nothing else', async () => {
  const bearer = async (secret: string, expires: string) => {
    const jwt = new SignJWT({}).setProtectedHeader({ alg: 'HS256' }).setExpirationTime(expires);
    return { authorization: `Bearer ${await jwt.sign(Buffer.from(secret))}` };
  };
  const status = async (headers: Record<string, string>) =>
    (await call('guarded', { headers })).status;

  expect(await status({})).toBe(401);
  expect(await status({ apikey: 'sb_publishable_wrong' })).toBe(401);
  expect(await status(await bearer('another secret', '1h'))).toBe(401);
  expect(await status(await bearer(JWT_SECRET, '1h ago'))).toBe(401);
  expect(await status(await bearer(JWT_SECRET, '1h'))).toBe(200);
  expect(await status({ apikey: bren.publishableKey })).toBe(200);
});

test('HTML becomes plain text in the answer to a GET, and only there', async () => {
  const typeFor = async (method: string) =>
    (await call('probe/page', { method })).headers.get('content-type');
  expect(await typeFor('GET')).toBe('text/plain');
  expect(await typeFor('POST')).toBe('text/html');
});

test('bodies stream both ways', async () => {
  const sending = request(urlOf('probe/mirror'), { method: 'POST' });
  sending.write('first');
  const [answer] = (await once(sending, 'response')) as [IncomingMessage];
  const chunks = answer.setEncoding('utf8')[Symbol.asyncIterator]();
  expect((await chunks.next()).value).toBe('first');
  sending.end('second');
  expect((await chunks.next()).value).toBe('second');
});

test('an answer given before a large body is read still reaches the caller', async () => {
  const body = Buffer.alloc(4_000_000);
  const answers = [];
  for (let attempt = 0; attempt < 100; attempt++) {
    const response = await call('probe/refuse', { method: 'POST', body });
    answers.push(`${response.status} ${await response.text()}`);
  }
  expect(new Set(answers)).toEqual(new Set(['413 too large']));
});

test('waitUntil work goes on after the answer, and its failure is only logged', async () => {
  const pid = await json('probe/pid');
  expect(await json('probe/later')).toBe(false);
  await expect.poll(() => json('probe/release')).toBe(true);
  await expect.poll(() => bren.logs.join('\n')).toContain('sample failure');
  expect(await json('probe/pid')).toBe(pid);
});

test('a function that crashes fails that request, and is restarted', async () => {
  const pid = await json('probe/pid');
  expect((await call('probe/crash')).status).toBe(502);
  await expect.poll(() => json('probe/pid')).toEqual(expect.any(Number));
  expect(await json('probe/pid')).not.toBe(pid);
});

test('a function that cannot boot gets 503, and its error is logged', async () => {
  const response = await call('broken');
  expect(response.status).toBe(503);
  expect(await response.json()).toMatchObject({ code: 'BOOT_ERROR' });
  expect(bren.logs.join('\n')).toMatch(/\[broken\] .*no-such-bundle/);
});
