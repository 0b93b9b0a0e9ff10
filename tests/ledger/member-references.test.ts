// Finds every column that can name a member, and tries a link and its reversal on sample rows.
// For a new one, move it in bren.merge_members and back in bren.split_members and give it a row in
// `addSampleRows`, or list it below with the reason why a link leaves it alone.
import type { Sql } from 'postgres';
import { expect, onTestFinished, test } from 'vitest';
import { type Community, populate } from '../access/community.ts';
import { randomAddress } from '../support/addresses.ts';
import { createDatabase } from '../support/index.ts';

/** Columns that go on naming the absorbed member. */
const LEFT_ALONE: Record<string, string> = {
  'members.merged_into': 'It is the pointer that readers follow to the surviving member.',
  'members.public_id': "The absorbed member's profile address leads to the surviving member.",
  'ledger.giver_id': 'The ledger is append-only, and is read through bren.lineage.',
  'ledger.receiver_id': 'The same.',
  'imported_rows.awarded_to': "It is compared with the award's ledger entry.",
  'point_assignments.member_id': 'They are append-only, and are read through bren.selves_of.',
  'admin_log.admin_id': 'The log is append-only, and its views name the surviving member.',
  'links.heir_id': 'It records who the two were.',
  'links.absorbed_id': 'The same.',
  'wallet_challenges.links_to': 'The wallet signed for that member, and must be asked again.',
  'board_changes.member_id': 'A link queues opposite changes, which board_rows is checked for.',
};

/** Columns that a link moves, and its reversal need not move back. */
const NOT_MOVED_BACK: Record<string, string> = {
  'confirmed_points.member_id':
    'They count only while an epoch is assigning, and no link can be reversed then.',
};

/** Ids of other things, which have no foreign key to say so. */
const NOT_MEMBERS = [
  'chat_id',
  'chain_id',
  'tip_id',
  'entry_id',
  'badge_id',
  'grant_id',
  'read_up_to',
];

/** Rows that stay behind with nothing in them do not count. */
const ROWS_THAT_COUNT: Record<string, string> = { board_rows: 'points <> 0' };

interface Reference {
  name: string;
  table: string;
  column: string;
}

/** Each foreign key to a member, and each column that is named like an id and has no foreign key. */
function references(sql: Sql) {
  return sql<Reference[]>`
    select relname || '.' || attname as name, relname as table, attname as column
    from pg_class
    join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped
    left join pg_constraint on conrelid = pg_class.oid and contype = 'f' and attnum = any (conkey)
    where relnamespace = 'bren'::regnamespace and relkind = 'r' and case
      when confrelid is not null then confrelid = 'bren.members'::regclass
      else atttypid = any ('{bigint,bigint[],uuid,uuid[]}'::regtype[])
        and attname ~ '_(ids?|by|to|into)$|member' and attname <> all (${NOT_MEMBERS})
    end
    order by 1`;
}

async function addSampleRows({ sql, affiliate }: Community, memberId: string) {
  await affiliate.createEvent([1], new Date(Date.now() + 86_400_000).toISOString());
  await sql`insert into bren.event_guests select id, ${memberId} from bren.events`;
  await sql`select bren.bind_allowance(id) from bren.identities where member_id = ${memberId}`;
  await sql`insert into bren.imported_rows (source, id, fate, member_id) values ('User', '1', 'taken', ${memberId})`;
  await sql`insert into bren.claimants (member_id, chosen_wallet) values (${memberId}, ${randomAddress()})`;
  await sql`insert into bren.confirmed_points values (${memberId}, 1, ${randomAddress()})`;
}

/** What a link and its reversal get wrong, after `change` is made to the database. */
async function forgottenReferences(change?: string): Promise<string[]> {
  const { sql, drop } = await createDatabase();
  onTestFinished(drop);
  const community = await populate(sql);
  const survivor = await community.member.memberId();
  const absorbed = await community.affiliate.memberId();
  await sql`select bren.award_points(${survivor}, 'bonus', 1000, 'The longer history survives')`;
  await addSampleRows(community, absorbed);
  if (change) await sql.unsafe(change.replaceAll(':absorbed', absorbed));

  const all = await references(sql);
  const moved = all.filter(({ name }) => !(name in LEFT_ALONE));
  async function rowsOfAbsorbed() {
    await sql`select bren.fold_boards()`;
    const found: Record<string, string> = {};
    for (const { name, table, column } of moved) {
      const rows = await sql.unsafe(`
        select it::text from bren.${table} as it, bren.members as absorbed
        where absorbed.id = ${absorbed} and ${ROWS_THAT_COUNT[table] ?? 'true'}
          and (to_jsonb(it.${column}) @> to_jsonb(absorbed.id) or to_jsonb(it.${column}) @> to_jsonb(absorbed.public_id))
        order by 1`);
      found[name] = rows.map(({ it }) => it).join('\n');
    }
    return found;
  }

  const before = await rowsOfAbsorbed();
  await sql`select bren.lock_membership(), bren.link_members(${survivor}, ${absorbed}, 'wallet')`;
  const linked = await rowsOfAbsorbed();
  await sql`select bren.lock_membership(), bren.split_members(links) from bren.links where absorbed_id = ${absorbed}`;
  const parted = await rowsOfAbsorbed();

  const gone = Object.keys({ ...LEFT_ALONE, ...NOT_MOVED_BACK })
    .filter((listed) => !all.some(({ name }) => name === listed))
    .map((name) => `${name} is listed, and does not exist`);
  const wrong = moved.flatMap(({ name }) => {
    if (!before[name]) return `${name} has no sample row, and is not listed`;
    if (linked[name]) return `${name} is forgotten by merge_members`;
    if (parted[name] === before[name] || name in NOT_MOVED_BACK) return [];
    return `${name} is forgotten by split_members`;
  });
  return [...gone, ...wrong];
}

test('a link moves every reference to a member, and its reversal moves each back', async () => {
  expect(await forgottenReferences()).toEqual([]);
});

test('a reference that is forgotten is found', async () => {
  const found = await forgottenReferences(`
    create table bren.notes (author bigint references bren.members, reader_id bigint, checked_by bigint);
    insert into bren.notes values (:absorbed, :absorbed, null);
    drop function bren.split_affiliates;
    create function bren.split_affiliates(bigint, bigint, jsonb, jsonb) returns void language sql as ''`);
  expect(found).toEqual([
    'affiliates.member_id is forgotten by split_members',
    'event_guests.member_id is forgotten by split_members',
    'notes.author is forgotten by merge_members',
    'notes.checked_by has no sample row, and is not listed',
    'notes.reader_id is forgotten by merge_members',
  ]);
});
