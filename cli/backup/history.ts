// Rows mean what the migrations behind them made them mean, so an export says exactly which those were.
import type { AppliedMigration } from '../database/migrations.ts';
import { CliError } from '../lib/errors.ts';
import type { Header } from './archive.ts';

export type History = Pick<Header, 'migrations' | 'checksums'>;

export function historyOf(applied: AppliedMigration[]): History {
  return {
    migrations: applied.map(({ version }) => version),
    checksums: Object.fromEntries(
      applied.flatMap(({ version, checksum }) => (checksum ? [[version, checksum]] : [])),
    ),
  };
}

/** The database must have each migration of the export at `path`. It may have more. */
export function requireSameHistory(path: string, made: History, applied: AppliedMigration[]): void {
  for (const version of made.migrations) {
    const here = applied.find((migration) => migration.version === version);
    if (!here) {
      throw new CliError(
        `${path} was made at migration ${version}, which this database does not have. Upgrade Bren and apply its migrations.`,
      );
    }
    const checksum = made.checksums?.[version];
    if (checksum && here.checksum && checksum !== here.checksum) {
      const name = here.name ? `${version}_${here.name}` : version;
      throw new CliError(
        `${path} was made with a different migration ${name} from this database's. Restore it into a database built by the Bren that made it, or by a later release of that.`,
      );
    }
  }
}
