import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Abi, Hex } from 'viem';
import { CliError } from '../lib/errors.ts';

export interface Artifact {
  abi: Abi;
  bytecode: Hex;
}

interface Solc {
  compile(input: string, callbacks: { import: typeof readImport }): string;
}

interface Output {
  errors?: { formattedMessage: string }[];
  contracts: Record<string, Record<string, { abi: Abi; evm: { bytecode: { object: string } } }>>;
}

const require = createRequire(import.meta.url);

function readImport(path: string): { contents: string } | { error: string } {
  try {
    return { contents: readFileSync(require.resolve(path), 'utf8') };
  } catch {
    return { error: 'It is in no installed package.' };
  }
}

/** Compiles Solidity, given by file name, into each contract by its name. A warning is an error. */
export function compileSolidity(sources: Record<string, string>): Record<string, Artifact> {
  const files = Object.entries(sources);
  const wanted = { '*': ['abi', 'evm.bytecode.object'] };
  const input = {
    language: 'Solidity',
    sources: Object.fromEntries(files.map(([file, content]) => [file, { content }])),
    settings: {
      evmVersion: 'cancun',
      optimizer: { enabled: true, runs: 200 },
      // Without the hash of the sources, the bytecode changes only when the code does.
      metadata: { bytecodeHash: 'none' },
      outputSelection: Object.fromEntries(files.map(([file]) => [file, wanted])),
    },
  };
  // Loaded here because that takes most of a second.
  const solc = require('solc') as Solc;
  const output = JSON.parse(solc.compile(JSON.stringify(input), { import: readImport })) as Output;
  if (output.errors?.length) {
    throw new CliError(output.errors.map((error) => error.formattedMessage).join(''));
  }
  return Object.fromEntries(
    Object.values(output.contracts)
      .flatMap((contracts) => Object.entries(contracts))
      .map(([name, { abi, evm }]) => [name, { abi, bytecode: `0x${evm.bytecode.object}` }]),
  );
}
