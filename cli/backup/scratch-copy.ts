import { applyPending, migrationChecksum, readMigrations } from '../database/migrations.ts';
import { prepareLikeSupabase } from '../database/platform.ts';
import { startScratchPostgres } from '../database/scratch.ts';
import { CliError } from '../lib/errors.ts';
import { MIGRATIONS_DIR } from '../lib/paths.ts';
import { verifyArchive } from './archive.ts';
import type { History } from './history.ts';
import { loadArchive } from './load.ts';

/** Applies exactly the migrations of this history, or every one if it is empty. */
export async function migrateTo(url: string, history: History, from: string): Promise<void> {
  const files = await readMigrations(from);
  const chosen = history.migrations.map((version) => {
    const file = files.find((candidate) => candidate.version === version);
    if (!file) {
      throw new CliError(`This release of Bren does not have migration ${version}. Upgrade Bren.`);
    }
    const checksum = history.checksums?.[version];
    if (checksum && checksum !== migrationChecksum(file.text)) {
      throw new CliError(
        `This copy of Bren has a different ${file.path} from the one that was applied. Use the Bren that was deployed, or a later release.`,
      );
    }
    return file;
  });
  await applyPending(url, chosen.length > 0 ? chosen : files);
}

/** Opens an export in a Postgres of its own on this machine, which is thrown away afterwards. */
export async function withScratchCopy<T>(
  path: string,
  use: (url: string) => Promise<T>,
  migrationsDir = MIGRATIONS_DIR,
): Promise<T> {
  const header = await verifyArchive(path);
  const server = await startScratchPostgres();
  try {
    await prepareLikeSupabase(server.url);
    await migrateTo(server.url, header, migrationsDir);
    await loadArchive(server.url, path, async () => {});
    return await use(server.url);
  } finally {
    await server.stop();
  }
}
