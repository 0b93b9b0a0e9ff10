import { createPublicClient, custom, HttpRequestError } from 'viem';
import { afterEach, expect, test, vi } from 'vitest';
import { describeError, logError } from '#shared/lib/log.ts';
import { RefusedCall } from '#shared/lib/call-service.ts';
import { redact } from '#shared/lib/redact.ts';

const BOT_TOKEN = `7000000001:${'Sample_token-'.repeat(3)}`;
const LINK_TOKEN = '0123456789abcdef'.repeat(4);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each([
  [BOT_TOKEN, `error sending request for url (https://api.telegram.org/bot${BOT_TOKEN}/getMe)`],
  [BOT_TOKEN, `no such bot: ${BOT_TOKEN}`],
  ['sample-node-key', 'HTTP request failed. URL: https://node.example/v2/sample-node-key'],
  ['sample-node-key', 'wss://node.example?key=sample-node-key closed'],
  ['word', 'Invalid URL: postgresql://postgres:pass@word@db.example:5432/postgres'],
  ['1234-sample', 'invalid_auth for xoxb-1234-sample-token'],
  ['samplesample', 'Unregistered key sb_secret_samplesample'],
  ['c2lnbmF0dXJl', 'bad JWT eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl'],
  [LINK_TOKEN, `unknown key bren_partner_${LINK_TOKEN}`],
  [LINK_TOKEN, `Not found: /link/${LINK_TOKEN}`],
  ['7K3M9QXA2BCD4EFG', 'Not found: /r/7K3M9QXA2BCD4EFG'],
  ['9qxa', 'no such code as 7k3m-9qxa-2bcd-4efg'],
  ['123456', 'invalid input syntax for type uuid: "123456"'],
  ['alice@example.com', 'Email address "alice@example.com" is invalid'],
])('%s is hidden in: %s', (secret, message) => {
  expect(redact(message)).toContain('[hidden]');
  expect(redact(message)).not.toContain(secret);
});

test.each([
  ['NEYNAR_API_KEY', 'an-unremarkable-value', 'an-unremarkable-value'],
  ['SIGNER_UUID', '19d0c5fd-9b33-4a48-a0e2-bc7b0555baec', '19d0c5fd-9b33-4a48-a0e2-bc7b0555baec'],
  ['BREN_FAUCET_PRIVATE_KEY', `0x${'ab'.repeat(32)}`, `0x${'ab'.repeat(32)}`],
  ['BREN_RPC_URL_10', 'https://node.example/v2/samplenodekey', 'samplenodekey'],
  ['SUPABASE_DB_URL', 'postgresql://postgres:pass%2Fword@db.example/postgres', 'pass/word'],
  ['SUPABASE_SECRET_KEYS', '{"default":"some-future-kind-of-key"}', 'some-future-kind-of-key'],
])('the value of %s is hidden whatever it looks like', (name, value, quoted) => {
  expect(redact(`rejected ${quoted}`)).toContain(quoted);
  vi.stubEnv(name, value);
  expect(redact(`rejected ${quoted}`)).toMatch(/^rejected (0x)?\[hidden\]$/);
});

test.each([
  `Transaction 0x${LINK_TOKEN} reverted.`,
  `The faucet 0x${'a1'.repeat(20)} has 1000000000000000 wei.`,
  'duplicate key value violates unique constraint "payouts_key_key"',
  'connect ECONNREFUSED 127.0.0.1:5432',
  'Row 19d0c5fd-9b33-4a48-a0e2-bc7b0555baec failed at 2026-12-21T09:00:00Z',
  'TELEGRAM_BOT_TOKEN is not set, so this route is closed.',
])('what an operator needs is kept: %s', (message) => {
  expect(redact(message)).toBe(message);
});

test('real errors from viem, JSON.parse and a refusing service lose what they quote', async () => {
  const url = 'https://node.example/v2/sample-node-key';
  const request = () => Promise.reject(new HttpRequestError({ url, status: 401 }));
  const client = createPublicClient({ transport: custom({ request }, { retryCount: 0 }) });
  const errors: Error[] = [
    await client.getChainId().catch((error) => error),
    await new Response('sample-code').json().catch((error) => error),
  ];
  for (const error of errors) {
    expect(error.message).toContain('sample-');
    expect(describeError(error)).not.toContain('sample-');
  }
  // Its message is cut short, which must not leave half of a secret to go unrecognised.
  const body = `${'.'.repeat(170)}${BOT_TOKEN}`;
  expect(new RefusedCall('Sample', new Response(), body).message).not.toContain('Sample_token');
});

test('a log entry is one line of JSON, with its details redacted and no property of the error', () => {
  const written = vi.spyOn(console, 'error').mockImplementation(() => {});
  const error = Object.assign(new Error('first\nsecond'), { parameters: ['7K3M9QXA2BCD4EFG'] });
  logError('sample_failed', error, { row: 7, path: `/link/${LINK_TOKEN}` });
  expect(written.mock.calls).toEqual([
    [
      '{"level":"error","event":"sample_failed","row":7,"path":"/link/[hidden]","error":"first\\nsecond"}',
    ],
  ]);
});
