// The legacy Bren's way to record a tip: ten calls in a row and no transaction. Its sleep and its
// HTTP calls are left out, and its weekly sum has an index.
import postgres from 'postgres';
import { POOLER_SAFE_OPTIONS } from '#shared/database/client.ts';

interface Update {
  message: { message_id: number; from: { username: string }; text: string };
}

const sql = postgres(Deno.env.get('SUPABASE_DB_URL') ?? '', POOLER_SAFE_OPTIONS);
const ALLOWANCE = 500;

const userNamed = async (name: string): Promise<string> =>
  (await sql<[{ id: string }]>`select * from users where username = ${name}`)[0].id;

Deno.serve(async (request) => {
  const { message } = (await request.json()) as Update;
  const [, amount = '', name = ''] = /(\d+) \$bren @(\w+)/.exec(message.text) ?? [];
  const [from, to] = [await userNamed(message.from.username), await userNamed(name)];
  await sql`select * from users where id = ${from}`;
  await sql`select * from users where id = ${to}`;
  const [{ spent }] = await sql<[{ spent: number }]>`
    select coalesce(sum(amount), 0) as spent from transactions
    where from_id = ${from} and created_at >= date_trunc('week', now())`;
  if (spent + Number(amount) > ALLOWANCE) return Response.json({});

  await sql`
    insert into transactions (from_id, to_id, amount, message_id, text)
    values (${from}, ${to}, ${amount}, ${message.message_id}, ${message.text})`;
  await sql`insert into point_events (user_id, points) values (${to}, ${amount})`;
  await sql`
    insert into weekly_points (user_id, week_start, given) values (${from}, date_trunc('week', now()), ${amount})
    on conflict (user_id, week_start) do update set given = weekly_points.given + excluded.given`;
  await sql`update rankings set sent = sent + ${amount}, sent_count = sent_count + 1 where user_id = ${from}`;
  await sql`
    update rankings set received = received + ${amount}, received_count = received_count + 1 where user_id = ${to}`;
  return Response.json({ method: 'setMessageReaction' });
});
