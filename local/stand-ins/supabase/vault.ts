import { join } from 'node:path';
import type { Sql } from 'postgres';
import { writeVault } from '#cli/database/vault.ts';

/** Installs the Vault stand-in and stores the secrets that cron jobs read from it. */
export async function fillVault(sql: Sql, secrets: Record<string, string>): Promise<void> {
  await sql.file(join(import.meta.dirname, 'vault.sql'));
  await writeVault(sql, secrets);
}
