import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { createTestClient, http, publicActions, walletActions, type Address } from 'viem';
import { foundry } from 'viem/chains';
import { CliError } from '#cli/lib/errors.ts';
import { LOOPBACK } from '#cli/lib/loopback.ts';
import { packageDir } from '#cli/lib/packages.ts';

export const ANVIL_CHAIN_ID = foundry.id;
/** The first of anvil's well-known accounts, for which the node itself signs. */
export const DEPLOYER: Address = '0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266';

export interface AnvilOptions {
  /** By default, any free one. */
  port?: number;
  args?: string[];
}

export interface Anvil {
  url: string;
  /** Reads, sends as DEPLOYER, and controls the node. */
  client: AnvilClient;
  /** Settles with the last of what it wrote to standard error. */
  exited: Promise<string>;
  stop(): Promise<void>;
}

export type AnvilClient = ReturnType<typeof anvilClient>;

/** Runs its arguments until standard input closes, so a killed parent leaves no orphan. */
const UNTIL_INPUT_CLOSES = 'exec 3<&0; (read _ <&3; kill $$) >/dev/null 2>&1 & exec "$@"';

// The binary itself: the package's launcher would be one more process to outlive the stack.
function anvilBinary(): string {
  const arch = process.arch === 'x64' ? 'amd64' : process.arch;
  const name = `@foundry-rs/anvil-${process.platform}-${arch}`;
  return join(packageDir('@foundry-rs/anvil', name), 'bin/anvil');
}

// oxlint-disable-next-line typescript/explicit-function-return-type -- viem's is too long to write
export function anvilClient(url: string) {
  const transport = http(url, { retryCount: 0, timeout: 60_000 });
  const options = { chain: foundry, account: DEPLOYER, pollingInterval: 50, cacheTime: 0 };
  return createTestClient({ mode: 'anvil', transport, ...options })
    .extend(publicActions)
    .extend(walletActions);
}

/** An Ethereum node on loopback, which mines each transaction as it arrives. */
export async function startAnvil({ port = 0, args = [] }: AnvilOptions = {}): Promise<Anvil> {
  // Pruning keeps old states in memory. Otherwise anvil leaves them in the user's home folder.
  const flags = ['--host', LOOPBACK, '--port', String(port), '--prune-history', '256', ...args];
  // Detached, so that Ctrl-C leaves it running until its state has been saved.
  const child = spawn('sh', ['-c', UNTIL_INPUT_CLOSES, 'sh', anvilBinary(), ...flags], {
    env: { NO_COLOR: '1' },
    detached: true,
  });
  child.stdin.on('error', () => {});

  let complaints = '';
  child.stderr.on('data', (chunk) => (complaints = `${complaints}${chunk}`.slice(-2000)));
  const exited = new Promise<string>((resolve) => {
    child.on('close', () => resolve(complaints.trim()));
    child.on('error', (error) => resolve(error.message));
  });
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      const address = /^Listening on (\S+)/.exec(line)?.[1];
      if (address) resolve(`http://${address}`);
    });
    void exited.then((cause) => reject(new CliError(`anvil did not start. ${cause}`)));
  });

  return {
    url,
    client: anvilClient(url),
    exited,
    async stop() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
