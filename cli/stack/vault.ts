import { join } from 'node:path';
import type { Sql } from 'postgres';

/** Installs the Vault stand-in and stores the secrets that cron jobs read from it. */
export async function fillVault(sql: Sql, secrets: Record<string, string>): Promise<void> {
  await sql.file(join(import.meta.dirname, 'vault.sql'));
  const rows = Object.entries(secrets).map(([name, secret]) => ({ name, secret }));
  await sql`
    insert into vault.secrets ${sql(rows)}
    on conflict (name) do update set secret = excluded.secret`;
}
