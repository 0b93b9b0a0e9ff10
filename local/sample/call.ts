import type { SupabaseClient } from '@supabase/supabase-js';

/** Calls a Postgres function as the client's signed-in person, and throws its error. */
export async function call<Result>(
  client: SupabaseClient,
  name: string,
  args: object,
): Promise<Result> {
  const { data, error } = await client.rpc(name, args);
  if (error) throw new Error(`${name}: ${error.message}`);
  return data as Result;
}
