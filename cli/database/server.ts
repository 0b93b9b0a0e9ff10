import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CliError } from '../lib/errors.ts';
import { LOOPBACK } from '../lib/loopback.ts';
import { ownDataDir, reachableBinDir, reachableDataDir } from './account.ts';
import { binDirOf } from './binaries.ts';
import { initialise, POSTGRES_ENV } from './initialise.ts';
import { clusterName } from './orphan.ts';

export interface PostgresOptions {
  dataDir: string;
  port: number;
  password: string;
  /** Overrides of postgresql.conf. */
  settings?: Record<string, string>;
  /** Binaries to use in place of those that would be found. */
  binDir?: string;
  /** Receives each line of the server's log. */
  onLog?: (line: string) => void;
}

export interface PostgresServer {
  /** The `postgres` database, as its owner. */
  url: string;
  /** Settles with the last lines of the server's log when it exits, for any reason. */
  exited: Promise<string>;
  stop(): Promise<void>;
}

const LOG_LINES_KEPT = 10;

/** Starts Postgres on loopback, creating its data folder on first use. */
export async function startPostgres(options: PostgresOptions): Promise<PostgresServer> {
  const { dataDir, port, password } = options;
  if (!existsSync(dataDir)) await initialise(options);
  const installed = options.binDir ?? (await binDirOf(dataDir));

  const account = await ownDataDir(dataDir);
  const settings = Object.entries({
    port: String(port),
    listen_addresses: LOOPBACK,
    unix_socket_directories: '',
    cluster_name: clusterName(await realpath(dataDir)),
    timezone: 'UTC',
    max_connections: '200',
    ...options.settings,
  }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  const child = spawn(
    join(await reachableBinDir(account, installed), 'postgres'),
    ['-D', reachableDataDir(account, dataDir), ...settings],
    { ...account, cwd: dataDir, env: POSTGRES_ENV, stdio: ['ignore', 'ignore', 'pipe'] },
  );

  const log: string[] = [];
  const exited = new Promise<string>((resolve) => {
    child.on('close', () => resolve(log.join('\n')));
    child.on('error', (error) => resolve(error.message));
  });
  await new Promise<void>((resolve, reject) => {
    createInterface(child.stderr).on('line', (line) => {
      options.onLog?.(line);
      if (log.push(line) > LOG_LINES_KEPT) log.shift();
      if (line.includes('ready to accept connections')) resolve();
    });
    void exited.then((lines) => reject(new CliError(`Postgres did not start:\n${lines}`)));
  });

  return {
    url: `postgresql://postgres:${encodeURIComponent(password)}@${LOOPBACK}:${port}/postgres`,
    exited,
    async stop() {
      // SIGINT is the fast shutdown: it ends open sessions and writes a checkpoint.
      child.kill('SIGINT');
      await exited;
    },
  };
}
