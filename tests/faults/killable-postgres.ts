import { chmod, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { startPostgres } from '#cli/database/server.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import { childrenOf, killAll } from './processes.ts';

/** A server of its own with Bren's SQL, whose commits are durable as a hosted one's are. */
export async function startKillablePostgres() {
  const folder = await mkdtemp(join(tmpdir(), 'bren-faults-'));
  await chmod(folder, 0o711);
  const options = {
    dataDir: join(folder, 'data'),
    port: await findFreePorts(),
    password: crypto.randomUUID(),
    settings: { fsync: 'on', synchronous_commit: 'on', full_page_writes: 'on' },
  };
  let server = await startPostgres(options);
  return {
    url: server.url,
    async prepare() {
      await prepareLikeSupabase(server.url);
      await applySchemas(server.url);
    },
    /** Every process at once, so that none can write out what it holds in memory. */
    async kill() {
      const pid = Number.parseInt(await readFile(join(options.dataDir, 'postmaster.pid'), 'utf8'));
      // Frozen, it starts no child after they have been listed.
      process.kill(pid, 'SIGSTOP');
      killAll([...childrenOf(pid), pid]);
      await server.exited;
    },
    async restart() {
      server = await startPostgres(options);
    },
    async stop() {
      await server.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
