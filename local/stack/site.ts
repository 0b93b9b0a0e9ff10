import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import { CliError, messageOf } from '#cli/lib/errors.ts';
import type { Log, Part } from '#cli/lib/parts.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';

export interface SiteOptions {
  /** A folder from `buildSite`. */
  build: string;
  port: number;
  /** Where people reach it, if that is not its own port. */
  url?: string;
  apiUrl: string;
  publishableKey: string;
  playgroundUrl?: string;
  linkEnv?: Record<string, string>;
  log: Log;
}

export interface Site extends Part {
  url: string;
  /** For a site whose pages do not link to them. */
  stylesheets?: string[];
  /** Settles with the cause if the server dies. */
  failed: Promise<string>;
}

/** Runs the deployable server in a thread: it sees only its own environment, and cannot outlive us. */
export async function startSite(options: SiteOptions): Promise<Site> {
  const url = options.url ?? `http://${LOOPBACK}:${options.port}`;
  const log = (line: string): void => options.log(`[site] ${line}`);
  // The server loads its files as it needs them, and a build may be removed meanwhile.
  const copy = await mkdtemp(join(tmpdir(), 'bren-site-'));
  await cp(options.build, copy, { recursive: true });

  const worker = new Worker(join(copy, 'index.js'), {
    execArgv: [],
    stdout: true,
    stderr: true,
    env: {
      NODE_ENV: 'production',
      HOST: LOOPBACK,
      PORT: String(options.port),
      ORIGIN: url,
      KEEP_ALIVE_TIMEOUT: '120',
      BREN_API_URL: options.apiUrl,
      BREN_PUBLISHABLE_KEY: options.publishableKey,
      BREN_PLAYGROUND_URL: options.playgroundUrl ?? '',
      ...options.linkEnv,
    },
  });
  createInterface(worker.stderr).on('line', log);
  const failed = new Promise<string>((resolve) => {
    worker.on('error', (error) => resolve(`The site stopped: ${messageOf(error)}`));
  });
  const listening = new Promise<void>((resolve) => {
    createInterface(worker.stdout).on('line', (line) =>
      line.startsWith('Listening on') ? resolve() : log(line),
    );
  });
  const stop = async (): Promise<void> => {
    await worker.terminate();
    await rm(copy, { recursive: true, force: true });
  };

  const cause = await Promise.race([listening, failed]);
  if (cause) {
    await stop();
    throw new CliError(cause);
  }
  return { url, failed, stop };
}
