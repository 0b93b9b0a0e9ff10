import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CliError, messageOf } from '../errors.ts';
import { readSupabaseConfig } from '../supabase-config.ts';
import { bundlePath, functionNames } from './bundle.ts';
import { startDeno, type DenoOptions, type DenoProcess } from './deno-process.ts';

export interface EdgeFunction {
  name: string;
  bundle: string;
  verifyJwt: boolean;
}

export interface FunctionHost {
  functions: readonly EdgeFunction[];
  /** Boots the function unless it is running, and gives the Unix socket that it serves on. */
  wake(edgeFunction: EdgeFunction): Promise<string>;
  stop(): Promise<void>;
}

/** The functions in the checkout. As on Supabase, the JWT check is on unless it is turned off. */
export function projectFunctions(): EdgeFunction[] {
  const config = readSupabaseConfig().functions;
  return functionNames().map((name) => ({
    name,
    bundle: bundlePath(name),
    verifyJwt: config[name]?.verify_jwt ?? true,
  }));
}

/** Gives each function a Deno process on its first request, and a new one after a crash. */
export async function startFunctionHost(
  options: Pick<DenoOptions, 'env' | 'log'> & { functions: EdgeFunction[] },
): Promise<FunctionHost> {
  // Sockets take no ports and have no way round the gateway. Their paths must be short.
  const sockets = await mkdtemp('/tmp/bren-sockets-');
  const running = new Map<string, { deno: DenoProcess; socketPath: string }>();
  let boots = 0;
  let stopped = false;

  function boot({ name, bundle }: EdgeFunction): { deno: DenoProcess; socketPath: string } {
    const log = (line: string): void => options.log(`[${name}] ${line}`);
    const socketPath = join(sockets, String(++boots));
    const deno = startDeno({ bundle, socketPath, env: options.env, log });
    void deno.exited.then((cause) => {
      running.delete(name);
      // Ctrl-C reaches every process in the terminal, and is no crash.
      if (!stopped && cause !== 'SIGINT') log(`Exited (${cause}). The next request restarts it.`);
    });
    running.set(name, { deno, socketPath });
    return { deno, socketPath };
  }

  return {
    functions: options.functions,
    async wake(edgeFunction) {
      if (stopped) throw new CliError('The stack is stopping.');
      const { deno, socketPath } = running.get(edgeFunction.name) ?? boot(edgeFunction);
      await deno.ready.catch((error: unknown) => {
        throw new CliError(`The ${edgeFunction.name} function did not boot: ${messageOf(error)}.`);
      });
      return socketPath;
    },
    async stop() {
      stopped = true;
      await Promise.all(Array.from(running.values(), ({ deno }) => deno.stop()));
      await rm(sockets, { recursive: true, force: true });
    },
  };
}
