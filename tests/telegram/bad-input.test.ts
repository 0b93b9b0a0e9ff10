import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withSql } from '#cli/database/connect.ts';
import { message, newGroup, newUser, ownBot, sharedBot, update } from './helpers.ts';

const bot = sharedBot();
const HEADER = 'x-telegram-bot-api-secret-token';

async function statusAndCode(answer: Promise<Response>) {
  const response = await answer;
  return [response.status, (await response.json()).error?.code];
}

test('a wrong or missing secret is a 401 that records nothing', async () => {
  const sender = newUser();
  const body = JSON.stringify(update({ message: message(newGroup(), sender, '/tip 5 @someone') }));
  const { webhookSecret } = bot.bren;
  for (const secret of ['', 'wrong', `${webhookSecret}x`, webhookSecret.slice(0, -1), undefined]) {
    const headers: Record<string, string> = secret === undefined ? {} : { [HEADER]: secret };
    expect(await statusAndCode(bot.postRaw(body, headers))).toEqual([401, 'bad_secret']);
  }
  expect(await bot.balance(sender)).toMatchObject({ error: { code: 'member_not_found' } });
});

test('with no secret configured, the route is closed', async () => {
  const own = await ownBot({ env: { TELEGRAM_WEBHOOK_SECRET: undefined } });
  expect(await statusAndCode(own.postRaw('{}', {}))).toEqual([503, 'not_configured']);
});

test('over 1 MB is a 413, whether or not the length is declared', async () => {
  const padded = (bytes: number) => '{"update_id":1}'.padEnd(bytes);
  expect((await bot.postRaw(padded(1_000_000))).status).toBe(200);
  expect(await statusAndCode(bot.postRaw(padded(1_000_001)))).toEqual([413, 'too_large']);

  const streamed = fetch(`${bot.bren.apiUrl}/functions/v1/telegram`, {
    method: 'POST',
    headers: { [HEADER]: bot.bren.webhookSecret },
    body: new Blob([padded(3_000_000)]).stream(),
    duplex: 'half',
  } as RequestInit);
  expect(await statusAndCode(streamed)).toEqual([413, 'too_large']);
});

test.each(['', '{"update_id":', 'null', '[]'])('the body %j is a 400', async (body) => {
  expect(await statusAndCode(bot.postRaw(body))).toEqual([400, 'bad_json']);
});

test.each([
  { poll: { id: '1' } },
  { invented_next_year: {} },
  { message: null },
  { message: { chat: 5 } },
])('the update %j is acknowledged and ignored', async (content) =>
  expect(await bot.post(content)).toEqual({}),
);

test('NUL and lone surrogates, wherever they are, do not stop a tip', async () => {
  const { recipient, tip } = await bot.scene();
  const odd = '\0 \uD83D \uDC4D \\u0000';
  const sender = newUser({ first_name: odd, last_name: '😀'.repeat(300) });
  const chat = newGroup({ title: odd });
  await bot.say(chat, recipient, 'Hello');
  await bot.say(chat, sender, `${tip} ${odd}`);
  expect(await bot.points(recipient)).toBe(50);
});

test('no text, name or entity makes an update fail', async () => {
  const odd = fc.string({
    unit: fc.constantFrom(
      '\0',
      '\uD83D',
      '\uDC4D',
      'İ',
      'ǅ',
      'ß',
      '@',
      '/tip',
      ' ',
      '5',
      '$bren',
      'a',
      "'",
    ),
  });
  const user = fc.record({
    id: fc.integer({ min: 1, max: 5 }),
    first_name: odd,
    username: odd.map((name) => name.slice(0, 32)),
  });
  const type = fc.constantFrom('mention', 'text_mention', 'bot_command', 'code', 'invented');
  const entities = fc.array(fc.record({ type, offset: fc.nat(30), length: fc.nat(12), user }), {
    maxLength: 4,
  });
  const content = fc.record({
    from: user,
    text: odd.map((text) => `5 $bren ${text}`),
    entities,
    date: fc.nat(2 ** 31 - 1),
  });

  for (const extra of fc.sample(content, { seed: 7, numRuns: 300 })) {
    const chat = newGroup({ type: 'private' });
    const response = await bot.postRaw(
      JSON.stringify(update({ message: message(chat, newUser(), '', extra) })),
    );
    expect([response.status, extra, await response.json()]).toEqual([
      200,
      extra,
      expect.anything(),
    ]);
  }
});

test('while the database is away the answer is a 5xx, and the redelivery counts', async () => {
  const own = await ownBot();
  const { chat, sender, recipient, tip } = await own.scene();
  const tipUpdate = update({ message: message(chat, sender, tip) });
  const server = new URL(own.bren.dbUrl);
  const name = server.pathname.slice(1);
  server.pathname = 'postgres';

  await withSql(server.href, async (sql) => {
    await sql`alter database ${sql(name)} allow_connections false`;
    await sql`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = ${name}`;
    const refused = await own.postRaw(JSON.stringify(tipUpdate));
    await sql`alter database ${sql(name)} allow_connections true`;
    expect(refused.status).toBeGreaterThanOrEqual(500);
  });
  await expect.poll(async () => (await own.postRaw(JSON.stringify(tipUpdate))).status).toBe(200);
  expect(await own.points(recipient)).toBe(50);
});
