import type { Sql } from 'postgres';

/** The rivals' tables. The legacy Bren's hold the same members and tips as Bren's, beside them. */
export async function addRivalTables(sql: Sql): Promise<void> {
  await sql`
    create table updates (id bigint primary key generated always as identity, body jsonb not null);

    create table users as select md5(member_id::text) as id, handle as username from bren.identities;
    create table transactions as
    select gen_random_uuid()::text as id, md5(sender_id::text) as from_id, md5(recipient_id::text) as to_id,
      amount::float, message_id::text, null::text as text, recorded_at as created_at
    from bren.tips;
    create table point_events as select id, to_id as user_id, amount::integer as points, created_at from transactions;
    create table weekly_points as
    select gen_random_uuid()::text as id, from_id as user_id, date_trunc('week', created_at) as week_start, sum(amount) as given
    from transactions group by 2, 3;
    create table rankings as
    select gen_random_uuid()::text as id, id as user_id, 0::float as sent, 0 as sent_count, 0::float as received, 0 as received_count
    from users;

    alter table users add primary key (id), add unique (username);
    alter table transactions add primary key (id), add unique (message_id),
      add foreign key (from_id) references users, add foreign key (to_id) references users,
      alter id set default gen_random_uuid(), alter created_at set default now();
    create index on transactions (from_id, created_at);
    alter table point_events add primary key (id), add foreign key (user_id) references users,
      alter id set default gen_random_uuid(), alter created_at set default now();
    alter table weekly_points add primary key (id), add unique (user_id, week_start),
      add foreign key (user_id) references users, alter id set default gen_random_uuid();
    alter table rankings add primary key (id), add unique (user_id), add foreign key (user_id) references users`.simple();
  await sql`vacuum analyze users, transactions, point_events, weekly_points, rankings`;
}
