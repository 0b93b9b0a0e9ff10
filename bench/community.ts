import type { Sql } from 'postgres';
import { rollUpBoards } from '#cli/database/roll-up-boards.ts';
import { GROUP, MAIN_PLATFORM } from './main-platform.ts';

export interface Size {
  members: number;
  tips: number;
  /** Moves the clock on to Sunday evening, when the current week has the most tips to read. */
  isWeekEnding?: boolean;
}

const DAYS = 364;

async function skipToWeekEnd(sql: Sql): Promise<void> {
  const [{ seconds }] = await sql<[{ seconds: string }]>`
    select extract(epoch from bren.period_end('week') - interval '2 hours' - now()) as seconds`;
  await sql.unsafe(`
    create or replace function bren.now() returns timestamptz language plpgsql stable set search_path = ''
    as $$ begin return now() + interval '${seconds} seconds'; end $$`);
}

/**
 * A year of tips between members drawn evenly, half of them with a value. More tips make that same
 * year denser, so no query gets away with looking only at recent weeks.
 */
export async function seedCommunity(sql: Sql, size: Size): Promise<void> {
  const { members, tips } = size;
  if (size.isWeekEnding) await skipToWeekEnd(sql);
  await sql.unsafe(`
    select setseed(0.5);
    set work_mem = '512MB';
    insert into bren.chats (platform, external_id, title, reacts_until)
    values ('${MAIN_PLATFORM}', '${GROUP.id}', '${GROUP.title}', 'infinity');
    insert into bren.members (created_at)
    select bren.now() - interval '${DAYS} days' * (1 - n::float / ${members}) from generate_series(1, ${members}) as n;
    insert into bren.identities (member_id, platform, external_id, handle, display_name)
    select id, '${MAIN_PLATFORM}', id, 'member' || id, 'Member ' || id from bren.members order by id;
    insert into bren.sightings (identity_id, chat_id, handle, first_spoke_at) select id, 1, handle, created_at from bren.identities;

    create temporary table drawn as
    select n, sender, 1 + (sender + floor(random() * (${members} - 1))::bigint) % ${members} as recipient,
      1 + floor(random() * 20)::integer as amount,
      (select community_values from bren.settings)[1 + floor(random() * 10)] as value,
      bren.now() - interval '${DAYS} days' * (1 - n::float / ${tips}) as at
    from (select n, 1 + floor(random() * ${members})::bigint as sender from generate_series(1, ${tips}) as n) as senders;

    insert into bren.messages (platform, key, chat_id, sender_identity_id, text, outcome, recorded_at)
    select '${MAIN_PLATFORM}', '${GROUP.id}:' || n, 1, sender, format('@brenisbot %s $bren @member%s', amount, recipient),
      jsonb_build_object('kind', 'tipped', 'value', value, 'tips', jsonb_build_array(
        jsonb_build_object('name', 'member' || recipient, 'amount', amount, 'held', false))), at
    from drawn order by n;
    insert into bren.tips (
      message_id, platform, sender_id, recipient_id, amount, value, status, allowance, allowance_period, day, recorded_at)
    select n, '${MAIN_PLATFORM}', sender, recipient, amount, value, 'paid', 500, 'week',
      (at at time zone (select time_zone from bren.settings))::date, at
    from drawn order by n;
    insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value, recorded_at)
    select 'tip', id, sender_id, recipient_id, amount, day, platform, value, recorded_at from bren.tips order by id;
    drop table drawn;
    reset work_mem`);
  await rollUpBoards(sql);
  await sql`vacuum analyze`;
}
