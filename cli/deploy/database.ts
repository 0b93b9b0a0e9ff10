import type { Sql } from 'postgres';
import { withSql } from '../database/connect.ts';
import { CliError } from '../lib/errors.ts';
import { explain } from '../lib/explain.ts';
import type { DeploySettings } from './settings.ts';

/** Whatever fails inside is reported with no secret in it, and with no query's values. */
export function withDeployedDatabase<T>(
  { dbUrl, env }: Pick<DeploySettings, 'dbUrl' | 'env'>,
  use: (sql: Sql) => Promise<T>,
): Promise<T> {
  return withSql(dbUrl, async (sql) => {
    await sql`select 1`.catch((error: unknown) => {
      throw new CliError(
        `Cannot reach the database: ${explain(error, env)}\n` +
          'Check BREN_DB_URL, and that the project is not paused. Without IPv6, use the pooler’s string.',
      );
    });
    return use(sql).catch((error: unknown) => {
      throw new CliError(explain(error, env));
    });
  });
}
