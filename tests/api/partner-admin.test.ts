import type { SupabaseClient } from '@supabase/supabase-js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Api, startApi } from './helpers.ts';

let api: Api;
let admin: SupabaseClient;
let created: { id: number; key: string };

beforeAll(async () => {
  api = await startApi();
  await api.sql`select bren.appoint_admin('admin@example.com')`;
  admin = await api.signIn('admin@example.com');
  created = (
    await admin.rpc('create_partner_key', { partner: ' Sample Pay ', platform: 'sample_pay' })
  ).data;
  await admin.rpc('set_point_rule', { event: 'paid', points_per_unit: '0.100000000000000001' });
});
afterAll(() => api.stop());

const loggedActs = async () =>
  (await api.sql`select action from bren.admin_log order by id`).map((row) => row.action);

test('a key is random, and afterwards only its last characters can be found anywhere', async () => {
  const { data: second } = await admin.rpc('create_partner_key', {
    partner: 'sample pay',
    platform: 'SAMPLE_PAY',
  });
  expect(created.key).toMatch(/^bren_partner_[0-9a-f]{64}$/);
  expect(second.key).not.toBe(created.key);
  expect((await admin.from('admin_partner_keys').select().order('id')).data).toMatchObject(
    [created, second].map(({ key }) => ({
      partner: 'Sample Pay',
      platform: 'SAMPLE_PAY',
      last_characters: key.slice(-4),
    })),
  );

  const stored = await api.sql`
    select keys::text as row from bren.partner_keys as keys union all select log::text from bren.admin_log as log`;
  expect(JSON.stringify([stored, api.bren.logs])).not.toContain(created.key.slice(-16));
});

test('a rule keeps its rate exactly, and setting it again replaces it', async () => {
  const rules = async () =>
    (
      await admin
        .from('admin_point_rules')
        .select('event, fixed_points, points_per_unit, max_points')
    ).data;
  expect(await rules()).toEqual([
    { event: 'PAID', fixed_points: 0, points_per_unit: '0.100000000000000001', max_points: null },
  ]);
  await admin.rpc('set_point_rule', {
    event: 'PAID',
    fixed_points: 5,
    points_per_unit: '.50',
    max_points: 90,
  });
  expect(await rules()).toEqual([
    { event: 'PAID', fixed_points: 5, points_per_unit: '0.5', max_points: 90 },
  ]);
});

test('each change is logged once', async () => {
  const before = await loggedActs();
  const { data } = await admin.rpc('create_partner_key', { partner: 'Brief', platform: 'BRIEF' });
  await admin.rpc('revoke_partner_key', { key_id: data.id });
  await admin.rpc('revoke_partner_key', { key_id: data.id });
  await admin.rpc('set_point_rule', { event: 'BRIEF', fixed_points: 1 });
  await admin.rpc('delete_point_rule', { event: 'brief' });
  expect(await loggedActs()).toEqual([
    ...before,
    'create_partner_key',
    'revoke_partner_key',
    'set_point_rule',
    'delete_point_rule',
  ]);
});

test('a member can neither see nor change keys and rules', async () => {
  const member = await api.signIn('member@example.com');
  for (const view of ['admin_partner_keys', 'admin_point_rules']) {
    expect((await member.from(view).select()).data).toEqual([]);
  }
  for (const [name, args] of Object.entries({
    create_partner_key: { partner: 'Mine', platform: 'MINE' },
    revoke_partner_key: { key_id: created.id },
    set_point_rule: { event: 'MINE', fixed_points: 1 },
    delete_point_rule: { event: 'PAID' },
  })) {
    expect((await member.rpc(name, args)).error?.hint).toBe('not_admin');
  }
});

test.each([
  ['create_partner_key', { partner: ' ', platform: 'NEW' }, 'bad_partner'],
  ['create_partner_key', { partner: 'New', platform: 'two words' }, 'bad_platform'],
  ['create_partner_key', { partner: 'New', platform: 'telegram' }, 'bad_platform'],
  ['create_partner_key', { partner: 'New', platform: 'SAMPLE_PAY' }, 'partner_mismatch'],
  ['create_partner_key', { partner: 'Sample Pay', platform: 'NEW' }, 'partner_mismatch'],
  ['revoke_partner_key', { key_id: 999 }, 'unknown_key'],
  ['set_point_rule', { event: '', fixed_points: 1 }, 'bad_event'],
  ['set_point_rule', { event: 'NEW' }, 'rule_gives_nothing'],
  ['set_point_rule', { event: 'NEW', fixed_points: -1 }, 'bad_fixed_points'],
  ['set_point_rule', { event: 'NEW', points_per_unit: 'NaN' }, 'bad_points_per_unit'],
  ['set_point_rule', { event: 'NEW', points_per_unit: '1,5' }, 'bad_points_per_unit'],
  ['set_point_rule', { event: 'NEW', fixed_points: 10, max_points: 9 }, 'bad_max_points'],
  ['delete_point_rule', { event: 'NEW' }, 'unknown_event'],
])('%s with %j is refused as %s', async (name, args, code) => {
  const before = await loggedActs();
  expect((await admin.rpc(name, args)).error?.hint).toBe(code);
  expect(await loggedActs()).toEqual(before);
});
