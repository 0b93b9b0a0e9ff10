// To declare a new table, view or function, see ./expectations.ts.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createDatabase, type TestDatabase } from '../support/index.ts';
import { relations, routines } from './catalogue.ts';
import { populate } from './community.ts';
import { loadTopics, type Call, type Read } from './expectations.ts';
import { probeOn, type Probe } from './probe.ts';
import { brokenRules } from './rules.ts';
import { tryReading, tryWriting } from './try-relations.ts';
import { tryCalling } from './try-routines.ts';

const topics = await loadTopics();
const reads: Record<string, Read> = Object.assign({}, ...topics.map((topic) => topic.reads));
const calls: Record<string, Call> = Object.assign({}, ...topics.map((topic) => topic.calls));
const helpers = topics.flatMap((topic) => topic.helpers ?? []);

let database: TestDatabase;
let probe: Probe;

beforeAll(async () => {
  database = await createDatabase();
  const community = await populate(database.sql);
  for (const { seed } of topics) await seed?.(community);
  probe = await probeOn(community);
});
afterAll(() => database.drop());

async function tryEverything(only = /./) {
  const findings: string[] = [];
  const chosen = ({ name }: { name: string }) => only.test(name);
  for (const relation of (await relations(database.sql)).filter(chosen)) {
    for await (const one of tryReading(probe, relation, reads[relation.name])) findings.push(one);
    for await (const one of tryWriting(probe, relation)) findings.push(one);
  }
  for (const routine of (await routines(database.sql)).filter(chosen)) {
    for await (const one of tryCalling(probe, routine, { calls, helpers })) findings.push(one);
  }
  return findings;
}

test('every table, view and function gives each person what its topic says, and no more', async () => {
  expect(await tryEverything()).toEqual([]);
});

test('the whole catalogue keeps the rules', async () => {
  expect(await brokenRules(database.sql)).toEqual([]);
});

test('the topics name only what exists', async () => {
  const found = [...(await relations(database.sql)), ...(await routines(database.sql))];
  const declared = [...Object.keys(reads), ...Object.keys(calls), ...helpers];
  expect(declared.filter((name) => !found.some((one) => one.name === name))).toEqual([]);
});

// Last, because each leaves its mistake in the database.
describe('a mistake is caught', () => {
  test.each([
    {
      mistake: 'a new table that is open',
      sql: 'create table public.notes (body text); grant select, delete on public.notes to anon',
      caught: [
        'public.notes: in no topic, but open to anon',
        'public.notes: anon may delete',
        'public.notes: has a grant that allows writing',
        'public.notes: has no row-level security',
        'public.notes: stores rows in an exposed schema',
      ],
    },
    {
      mistake: "a view with its owner's rights",
      sql: 'alter view public.admin_chats reset (security_invoker)',
      caught: [
        'public.admin_chats: member reads some rows, not 0',
        'public.admin_chats: is not an invoker view',
      ],
    },
    {
      mistake: "a policy that shows other people's rows",
      sql: 'create policy wide on bren.identities to authenticated using (true)',
      caught: [
        'bren.identities: shows 8100200300 to otherMember',
        'bren.identities: has a policy that allows writing',
      ],
    },
    {
      mistake: 'a new definer with no guard',
      sql: `create function public.count_tips() returns bigint language sql security definer
              as 'select count(*) from bren.tips';
            grant execute on function public.count_tips to public`,
      caught: [
        'public.count_tips: in no topic, but open to anon, member, otherMember, affiliate, otherAffiliate, admin',
        'public.count_tips: is executable by PUBLIC',
        'public.count_tips: does not fix its search_path',
        'public.count_tips: is a definer outside bren',
        'public.count_tips: is a definer that does not authorise first',
      ],
    },
    {
      mistake: 'a guard that is too weak, and late',
      sql: `create or replace function bren.void_tip(p_tip_id bigint, p_reason text) returns void
            language plpgsql security definer set search_path = '' as $$
            declare v_tips bigint := (select count(*) from bren.tips);
            begin perform bren.require_member(); end $$`,
      caught: [
        'public.void_tip: lets affiliate through',
        'bren.void_tip: lets member through',
        'bren.void_tip: is a definer that does not authorise first',
      ],
    },
  ])('$mistake', async ({ sql, caught }) => {
    await database.sql.unsafe(sql);
    const only = new RegExp(`\\.${/\.(\w+)/.exec(caught[0]!)![1]}$`);
    const findings = [...(await tryEverything(only)), ...(await brokenRules(database.sql))];
    const uncounted = findings.map((text) => text.replace(/reads \d+/, 'reads some'));
    expect(uncounted).toEqual(expect.arrayContaining(caught));
  });
});
