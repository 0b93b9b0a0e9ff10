import fc from 'fast-check';
import { expect, test } from 'vitest';
import { message, newGroup, newUser, sharedBot, update } from './helpers.ts';

const bot = sharedBot();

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
