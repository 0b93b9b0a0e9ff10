import { randomUUID } from 'node:crypto';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findFreePorts } from '../lib/ports.ts';
import { startPostgres, type PostgresOptions, type PostgresServer } from './server.ts';

/** A server on a free port whose data is thrown away when it stops. */
export async function startScratchPostgres(
  options: Pick<PostgresOptions, 'binDir' | 'settings' | 'onLog'> = {},
): Promise<PostgresServer> {
  const folder = await mkdtemp(join(tmpdir(), 'bren-postgres-'));
  const discard = (): Promise<void> => rm(folder, { recursive: true, force: true });
  try {
    // Under root, Postgres runs as another user, which has to pass through.
    await chmod(folder, 0o711);
    const server = await startPostgres({
      ...options,
      dataDir: join(folder, 'data'),
      port: await findFreePorts(),
      password: randomUUID(),
      settings: { fsync: 'off', full_page_writes: 'off', ...options.settings },
    });
    return { ...server, stop: () => server.stop().then(discard) };
  } catch (error) {
    await discard();
    throw error;
  }
}
