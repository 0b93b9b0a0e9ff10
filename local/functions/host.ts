import { mkdtemp, rm } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { CliError, hasCode, messageOf } from '#cli/lib/errors.ts';
import { readSupabaseConfig } from '#cli/lib/supabase-config.ts';
import { bundlePath, functionNames } from '#cli/build/functions.ts';
import { startDeno, type DenoOptions, type DenoProcess } from './deno-process.ts';
import { connectToFunction } from './function-socket.ts';

export interface EdgeFunction {
  name: string;
  bundle: string;
  verifyJwt: boolean;
}

export interface FunctionHost {
  functions: readonly EdgeFunction[];
  wakeAll(): Promise<unknown>;
  /** A connection for one request. Boots the function unless it is running. */
  connect(edgeFunction: EdgeFunction): Promise<Socket>;
  /** Ends a function's process, so that the next request boots its bundle afresh. */
  restart(name: string): Promise<void>;
  stop(): Promise<void>;
}

interface Instance {
  deno: DenoProcess;
  socketPath: string;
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
  // Unix sockets need no ports, and leave the gateway as the only way in. Their paths must be short.
  const sockets = await mkdtemp('/tmp/bren-sockets-');
  const running = new Map<string, Instance>();
  let boots = 0;
  let stopped = false;

  function boot({ name, bundle }: EdgeFunction): Instance {
    const log = (line: string): void => options.log(`[${name}] ${line}`);
    const socketPath = join(sockets, String(++boots));
    const deno = startDeno({ bundle, socketPath, env: options.env, log });
    void deno.exited.then((cause) => {
      if (running.get(name)?.deno !== deno) return;
      running.delete(name);
      // Ctrl-C reaches every process in the terminal, and is no crash.
      if (!stopped && cause !== 'SIGINT') log(`Exited (${cause}). The next request restarts it.`);
    });
    running.set(name, { deno, socketPath });
    return { deno, socketPath };
  }

  async function wake(edgeFunction: EdgeFunction): Promise<Instance> {
    if (stopped) throw new CliError('The stack is stopping.');
    const instance = running.get(edgeFunction.name) ?? boot(edgeFunction);
    await instance.deno.ready.catch((error: unknown) => {
      throw new CliError(`The ${edgeFunction.name} function did not boot: ${messageOf(error)}.`);
    });
    return instance;
  }

  return {
    functions: options.functions,
    wakeAll: () => Promise.all(options.functions.map(wake)),
    async connect(edgeFunction) {
      const { deno, socketPath } = await wake(edgeFunction);
      try {
        return await connectToFunction(socketPath);
      } catch (error) {
        if (!hasCode(error, 'ECONNREFUSED', 'ENOENT')) throw error;
        // The process has died, but its exit event has not arrived yet.
        await deno.stop();
        return connectToFunction((await wake(edgeFunction)).socketPath);
      }
    },
    async restart(name) {
      const instance = running.get(name);
      running.delete(name);
      await instance?.deno.stop();
    },
    async stop() {
      stopped = true;
      await Promise.all(Array.from(running.values(), ({ deno }) => deno.stop()));
      await rm(sockets, { recursive: true, force: true });
    },
  };
}
