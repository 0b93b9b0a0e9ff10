// The floor: the least that any webhook can do, on the same runtime and driver.
import postgres from 'postgres';
import { POOLER_SAFE_OPTIONS } from '#shared/database/client.ts';

const sql = postgres(Deno.env.get('SUPABASE_DB_URL') ?? '', POOLER_SAFE_OPTIONS);

Deno.serve(async (request) => {
  const update = (await request.json()) as postgres.JSONValue;
  await sql`insert into updates (body) values (${sql.json(update)})`;
  return Response.json({ method: 'setMessageReaction' });
});
