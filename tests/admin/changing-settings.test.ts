import { expect, test } from 'vitest';
import { emojiByName } from '#platforms/slack/text/emoji.ts';
import { person } from '../support/ledger.ts';
import { freshDashboard, outcomeOf } from './helpers.ts';

const [ann, bob] = [person(1), person(2)];

const BAD_SETTINGS: Record<string, unknown[]> = {
  community_name: ['', 'x'.repeat(61), null, { a: 1 }],
  symbol: ['two words', '$bren', '1up'],
  bot_names: [[], ['Upper'], 'brenisbot', [null]],
  bot_fid: [0, 'abc', 1.5, '9'.repeat(30)],
  community_values: [['two words'], ['grit', 'grit'], [''], [null], [['a', 'b']]],
  value_required: ['maybe', null],
  time_zone: [null],
  tipping_period: ['month', 'fortnight'],
  approved_chats_only: [7],
  reaction_emoji: [
    '',
    '🌮🌮',
    '👍 ',
    'taco',
    'x👍',
    '1',
    '🏽',
    '🇵',
    '★',
    ':a b:',
    ':a::b:',
    '👍\n',
  ],
  reaction_amount: [0, 2 ** 31],
  weekly_digest: [null],
};

test('a bad setting is refused in words that name it, and nothing is saved', async () => {
  const { admin, acts } = await freshDashboard();
  const before = await admin.call('community_settings');
  const update = (changes: unknown) => admin.call('update_settings', { changes });

  for (const [name, values] of Object.entries(BAD_SETTINGS)) {
    for (const value of values) {
      const refusal = await update({ weekly_digest: true, [name]: value }).catch((error) => error);
      expect(refusal, `${name}: ${JSON.stringify(value)}`).toMatchObject({
        hint: `bad_${name}`,
        message: expect.not.stringMatching(/constraint|cannot have that value/),
      });
    }
  }
  expect(await outcomeOf(update({ value_required: true, community_values: [] }))).toBe(
    'bad_value_required',
  );
  await expect(update({ time_zone: 'Mars/Olympus' })).rejects.toThrow('is not a time zone');
  expect(await outcomeOf(update({ version: 9 }))).toBe('unknown_setting');
  expect(await outcomeOf(update([]))).toBe('bad_changes');
  expect(await admin.call('community_settings')).toEqual(before);
  expect(await acts()).toEqual([]);
});

test('the reaction can be any emoji that Slack has, or a :name:', async () => {
  const { admin, sql } = await freshDashboard();
  const all = [...emojiByName()]
    .filter(([name]) => !name.startsWith('skin-tone'))
    .map(([, emoji]) => emoji);
  expect(
    await sql`select emoji from unnest(${all}::text[]) as emoji where not bren.is_one_emoji(emoji)`,
  ).toEqual([]);
  for (const emoji of ['❤', '👍🏽', '🧑🏿‍🚀', ':party-parrot:', null]) {
    await admin.call('update_settings', { changes: { reaction_emoji: emoji } });
    expect((await admin.call('community_settings')).reaction?.emoji ?? null).toBe(emoji);
  }
});

test('a stored reaction that would now be refused is kept while other settings are saved', async () => {
  const { admin, sql } = await freshDashboard();
  await sql`update bren.settings set reaction_emoji = '🌮 or 🔥'`;
  const changes = { reaction_emoji: '🌮 or 🔥', reaction_amount: 7, symbol: 'kudos' };
  await admin.call('update_settings', { changes });
  expect(await admin.call('community_settings')).toMatchObject({
    symbol: 'kudos',
    reaction: { emoji: '🌮 or 🔥', amount: 7 },
  });
});

test('only what changed is logged, and a stale form overwrites nothing', async () => {
  const { admin, acts } = await freshDashboard();
  const { version } = await admin.call('community_settings');
  const save = (changes: object) => outcomeOf(admin.call('update_settings', { changes, version }));

  expect(await save({ symbol: 'kudos', community_name: 'Bren' })).toBe('done');
  expect(await save({ symbol: 'kudos', community_name: 'Bren' })).toBe('done');
  expect(await save({ symbol: 'bren', community_name: 'Other' })).toBe('settings_changed');
  expect(await admin.call('community_settings')).toMatchObject({ symbol: 'kudos' });
  expect(await acts()).toEqual([
    { action: 'update_settings', details: { symbol: { from: 'bren', to: 'kudos' } } },
  ]);
});

test('a tier’s new allowance applies at once, and tells the bots’ caches', async () => {
  const { admin, tip, remaining } = await freshDashboard();
  await tip(ann, 100, bob);
  const { version } = await admin.call('community_settings');
  const save = (allowances: object) =>
    outcomeOf(admin.call('set_tier_allowances', { allowances, version }));

  for (const bad of [-1, 1.5, 'lots', null, 1_000_000_001]) {
    expect(await save({ TELEGRAM: 150, ALLIES: bad })).toBe('bad_allies');
  }
  expect(await save({ GOLD: 1 })).toBe('unknown_tier');
  expect(await remaining(ann)).toBe(400);
  expect(await save({ TELEGRAM: 150 })).toBe('done');
  expect(await remaining(ann)).toBe(50);
  expect(await admin.call('community_settings')).toMatchObject({ version: version + 1 });
  expect(await save({ TELEGRAM: 500 })).toBe('settings_changed');
});

test('approving a chat lets its people tip, until it is withdrawn', async () => {
  const { admin, sql, tip } = await freshDashboard();
  await admin.call('update_settings', { changes: { approved_chats_only: true } });
  const approve = (approved: boolean) =>
    outcomeOf(admin.call('set_chat_approved', { chat_id: 1, approved }));

  expect(await approve(true)).toBe('unknown_chat');
  expect(await tip(ann, 1, bob)).toMatchObject({ code: 'chat_not_approved' });
  await approve(true);
  expect(await tip(ann, 1, bob)).toMatchObject({ kind: 'tipped' });
  await approve(false);
  expect(await tip(ann, 1, bob)).toMatchObject({ code: 'chat_not_approved' });
  await sql`select bren.move_chat('telegram', '-1', '-1001')`;
  expect(await approve(true)).toBe('chat_moved');
});
