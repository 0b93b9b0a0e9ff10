import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { bundleFunction } from '#cli/build/functions.ts';
import { DENO_ENV, denoBinary, HEAP_LIMIT, ISOLATION } from '#local/functions/deno-process.ts';
import { ROOT } from '#cli/lib/paths.ts';
import type { Part } from '#cli/lib/parts.ts';

export interface RunningFunction extends Part {
  port: number;
  pid: number;
}

export type Variables = Record<string, string | undefined>;

const RIVALS = ['bare', 'legacy'];

/** A function's deployable bundle, or a rival's, made in the same way. */
export async function bundleOf(name: string): Promise<string> {
  const { path } = RIVALS.includes(name)
    ? await bundleFunction(name, `bench/rivals/${name}.ts`, join(ROOT, 'dist/bench', `${name}.js`))
    : await bundleFunction(name);
  return path;
}

/** With no code cache, so that every start is a cold one. */
export async function runBundle(bundle: string, env: Variables): Promise<RunningFunction> {
  const flags = [HEAP_LIMIT, ...ISOLATION, '--no-code-cache', '-A'];
  const script = [join(import.meta.dirname, 'serve.js'), pathToFileURL(bundle).href];
  const child = spawn(denoBinary(), ['run', ...flags, ...script], {
    env: { ...DENO_ENV, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), closed]);
  if (child.exitCode !== null) throw new Error(`${bundle} did not start.`);
  return {
    port: Number(line),
    pid: child.pid ?? 0,
    async stop() {
      child.kill('SIGKILL');
      await closed;
    },
  };
}
