import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { onTestFinished, vi } from 'vitest';
import { ROOT } from '#cli/lib/paths.ts';
import { ENV_FILE } from '#cli/lib/env.ts';
import { readStatus, type Status } from '#cli/lib/status.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import { temporaryFolder } from './temporary.ts';

export type StackEnv = Record<string, string> & { BREN_HOME: string; BREN_PORT: string };

export interface NpmStart {
  /** npm's own process, which is all that a caller would know of. */
  pid: number;
  output: () => string;
  /** Settles with npm's exit code once nothing holds its output open. */
  exited: Promise<number | null>;
  /** Waits for status.json, and fails with the output if the stack exits first. */
  ready: () => Promise<Status & { webhookSecret: string }>;
  stop: () => Promise<number | null>;
}

/** A home and ports of its own for one test's stack, with an empty community. */
export async function stackEnv(extra: Record<string, string> = {}): Promise<StackEnv> {
  // Imported late, because it loads every platform's stand-in.
  const { PORTS_RESERVED } = await import('#local/stack/ports.ts');
  return {
    BREN_HOME: join(await temporaryFolder(), 'a home, with spaces'),
    BREN_PORT: String(await findFreePorts(PORTS_RESERVED)),
    BREN_DEMO: '0',
    ...extra,
  };
}

/** Runs the real `npm start` in its own process group, and stops it when the test ends. */
export function npmStart(env: StackEnv): NpmStart {
  const options = {
    cwd: ROOT,
    env: { ...withoutDeveloperSettings(), ...env },
    home: env.BREN_HOME,
  };
  return runStack(['npm', 'start'], options);
}

export function runStack(
  [program, ...args]: [string, ...string[]],
  { cwd, env, home }: { cwd: string; env: NodeJS.ProcessEnv; home: string },
): NpmStart {
  const child = spawn(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  let running = true;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exited = new Promise<number | null>((resolve) => child.on('close', resolve));
  void exited.then(() => (running = false));
  const stop = () => {
    child.kill('SIGTERM');
    return exited;
  };
  onTestFinished(async () => {
    await stop();
  });

  return {
    pid: child.pid!,
    output: () => output,
    exited,
    stop,
    async ready() {
      await vi.waitUntil(() => !running || output.includes('Bren is running'), 100_000);
      if (!running) throw new Error(`npm start exited:\n${output}`);
      const secrets = JSON.parse(readFileSync(join(home, 'secrets.json'), 'utf8'));
      const webhookSecret: string = env.TELEGRAM_WEBHOOK_SECRET || secrets.TELEGRAM_WEBHOOK_SECRET;
      return { ...(await readStatus(home)), webhookSecret };
    },
  };
}

/** Blanks every setting, so that a developer's real bot token never reaches a test. */
export function withoutDeveloperSettings() {
  const names = [`${ENV_FILE}.example`, ENV_FILE]
    .filter((path) => existsSync(path))
    .flatMap((path) => Object.keys(parseEnv(readFileSync(path, 'utf8'))));
  return { ...process.env, ...Object.fromEntries(names.map((name) => [name, ''])) };
}
