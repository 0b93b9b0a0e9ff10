import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { unprivilegedAccount } from '#cli/database/account.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import { ALICE, balances, BOB, say } from '../support/first-tip.ts';
import {
  createDatabase,
  findProgram,
  hasSystemPackage,
  startBren,
  temporaryFolder,
} from '../support/index.ts';

/** Fewer server connections than clients, and no help with prepared statements, as on Supabase. */
async function startPgbouncer(dbUrl: string): Promise<string> {
  const url = new URL(dbUrl);
  const port = await findFreePorts();
  const folder = await temporaryFolder({
    'pgbouncer.ini': [
      '[databases]',
      `* = host=${url.hostname} port=${url.port} user=${url.username} password=${url.password}`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = any',
      'pool_mode = transaction',
      'default_pool_size = 3',
      'server_round_robin = 1',
      // Wipes a connection after each transaction, so that relying on its state always fails.
      'server_reset_query_always = 1',
    ].join('\n'),
  });
  await Promise.all([chmod(folder, 0o711), chmod(join(folder, 'pgbouncer.ini'), 0o644)]);
  const pooler = spawn(findProgram('pgbouncer')!, ['pgbouncer.ini'], {
    ...unprivilegedAccount(),
    cwd: folder,
  });
  const closed = once(pooler, 'close');
  onTestFinished(async () => {
    pooler.kill('SIGQUIT');
    await closed;
  });
  let log = '';
  pooler.stderr.on('data', (text) => (log += text));
  await vi.waitFor(() => expect(log).toContain('process up'), 30_000);

  url.port = String(port);
  return url.href;
}

describe.runIf(hasSystemPackage('pgbouncer', 'pgbouncer'))('behind a transaction pooler', () => {
  test('simultaneous tips spend exactly the allowance, and reads get their own rows', async () => {
    const database = await createDatabase();
    onTestFinished(database.drop);
    const SUPABASE_DB_URL = await startPgbouncer(database.url);
    const bren = await startBren({ dbUrl: database.url, env: { SUPABASE_DB_URL } });
    onTestFinished(bren.stop);

    await say(bren, ALICE, 'Good morning');
    const tipAndLook = async () => {
      await say(bren, BOB, '@brenisbot 10 $bren @alice');
      return balances(bren);
    };
    const seen = await Promise.all(Array.from({ length: 80 }, tipAndLook));

    expect(await balances(bren)).toEqual({ alice: 500, bobHasLeft: 0 });
    // Rows that went to the wrong caller would show Bob's 0 points, or Alice's full 500.
    expect(seen.filter(({ alice, bobHasLeft }) => !(alice! > 0 && bobHasLeft! < 500))).toEqual([]);
    // Two batches with one sender contend for its lock, and one of them may give way.
    expect(bren.logs.filter((line) => !line.includes('waited too long for a lock'))).toEqual([]);
  });
});
