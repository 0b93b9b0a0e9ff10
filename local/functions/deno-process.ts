import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { ROOT } from '#cli/lib/paths.ts';
import { packageDir } from '#cli/lib/packages.ts';

export interface DenoOptions {
  bundle: string;
  socketPath: string;
  /** All that the function sees of any environment. Undefined values are left out. */
  env: Record<string, string | undefined>;
  log: (line: string) => void;
}

export interface DenoProcess {
  pid: number;
  /** Rejects if the function exits, or stays silent, before it serves. */
  ready: Promise<void>;
  /** Settles with the exit code or signal. */
  exited: Promise<string>;
  stop(): Promise<void>;
}

const EDGE_RUNTIME = join(import.meta.dirname, 'edge-runtime.js');
const READY_LINE = 'bren:serving';
const BOOT_TIMEOUT_MS = 60_000;
const STOP_TIMEOUT_MS = 5000;
/** Supabase's limit. Without one, V8 sizes its heap by the machine and collects late. */
export const HEAP_LIMIT = '--v8-flags=--max-heap-size=256';
/** With no packages and no network imports, a bundle that is not self-contained fails. */
export const ISOLATION = ['--no-config', '--no-lock', '--no-remote', '--no-npm', '--no-prompt'];
export const DENO_ENV = {
  DENO_DIR: join(ROOT, 'node_modules/.cache/deno'),
  DENO_NO_PACKAGE_JSON: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NO_COLOR: '1',
};

/** The binary itself: the package's launcher would not pass signals on. */
export function denoBinary(): string {
  const { platform, arch } = process;
  const name = `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}`;
  return join(packageDir('deno', name), 'deno');
}

export function startDeno({ bundle, socketPath, env, log }: DenoOptions): DenoProcess {
  const permissions = [
    '--allow-net',
    '--allow-env',
    '--allow-sys',
    `--allow-read=${flagPath(bundle)},${flagPath(socketPath)}`,
    `--allow-write=${flagPath(socketPath)}`,
  ];
  const script = [EDGE_RUNTIME, pathToFileURL(bundle).href, socketPath, READY_LINE];
  const child = spawn(denoBinary(), ['run', HEAP_LIMIT, ...ISOLATION, ...permissions, ...script], {
    env: { ...DENO_ENV, ...env },
  });
  child.stdin.on('error', () => {});
  createInterface(child.stderr).on('line', log);

  const exited = new Promise<string>((resolve) => {
    child.on('close', (code, signal) => resolve(signal ?? `code ${code}`));
    child.on('error', (error) => resolve(error.message));
  });
  const killAfter = (ms: number): NodeJS.Timeout => setTimeout(() => child.kill('SIGKILL'), ms);
  const bootTimer = killAfter(BOOT_TIMEOUT_MS);
  const ready = new Promise<void>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) =>
      line === READY_LINE ? resolve() : log(line),
    );
    void exited.then((cause) => reject(new Error(`it exited (${cause}) before serving`)));
  }).finally(() => clearTimeout(bootTimer));

  return {
    pid: child.pid ?? NaN,
    ready,
    exited,
    async stop() {
      const stopTimer = killAfter(STOP_TIMEOUT_MS);
      child.stdin.end();
      await exited;
      clearTimeout(stopTimer);
    },
  };
}

/** Deno splits a permission's paths at commas, and reads a doubled one as itself. */
function flagPath(path: string): string {
  return path.replaceAll(',', ',,');
}
