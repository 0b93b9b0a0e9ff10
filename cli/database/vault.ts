import type { Sql } from 'postgres';
import type { Env } from '../lib/env.ts';

export async function readVault(sql: Sql): Promise<Env> {
  const rows = await sql<{ name: string; secret: string }[]>`
    select name, decrypted_secret as secret from vault.decrypted_secrets
    where starts_with(name, 'bren_')`;
  return Object.fromEntries(rows.map(({ name, secret }) => [name, secret]));
}

export async function writeVault(sql: Sql, entries: Env): Promise<void> {
  for (const [name, secret] of Object.entries(entries)) {
    const updated = await sql`
      select vault.update_secret(id, ${secret}) from vault.secrets where name = ${name}`;
    if (updated.length === 0) await sql`select vault.create_secret(${secret}, ${name})`;
  }
}
