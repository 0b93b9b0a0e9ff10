import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.ts';
import { readIfPresent, writeAtomically } from '../lib/files.ts';
import { compileSolidity } from './solidity.ts';

const CONTRACTS_DIR = join(ROOT, 'contracts');
const ARTIFACTS_FILE = join(CONTRACTS_DIR, 'artifacts.generated.ts');

/** TypeScript rather than JSON, so that viem can check each call against the ABI. */
function renderArtifacts(): string {
  const sources = globSync('*.sol', { cwd: CONTRACTS_DIR })
    .sort()
    .map((file) => [file, readFileSync(join(CONTRACTS_DIR, file), 'utf8')] as const);
  const exports = Object.entries(compileSolidity(Object.fromEntries(sources))).map(
    ([name, { abi, bytecode }]) =>
      [
        `export const ${name} = {`,
        '  abi: [',
        ...abi.map((item) => `    ${JSON.stringify(item)},`),
        '  ],',
        `  bytecode: '${bytecode}',`,
        '} as const;\n',
      ].join('\n'),
  );
  const header = '// Generated from contracts/*.sol by `npm run generate`. Do not edit.\n';
  return [header, ...exports].join('\n');
}

export async function writeArtifacts(): Promise<string> {
  await writeAtomically(ARTIFACTS_FILE, renderArtifacts());
  return 'Wrote the compiled contracts.';
}

export async function findArtifactDrift(): Promise<string[]> {
  const committed = await readIfPresent(ARTIFACTS_FILE);
  return committed === renderArtifacts() ? [] : ['The compiled contracts are out of date.'];
}
