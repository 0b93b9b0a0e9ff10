import { globSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from '../lib/paths.ts';
import { readIfPresent, writeAtomically } from '../lib/files.ts';

/** What shapes every bundle without being imported by it. The lock file stands for the packages. */
const BUILD_FILES = [
  'package{,-lock}.json',
  'cli/build/function*.ts',
  'functions/*/*.json',
  // A new screen is imported by pattern, and changes only its folder.
  'functions/frames/screens',
];

const recordOf = (bundle: string): string => `${bundle}.inputs.json`;

/** The change time, unlike the modification time, cannot be set back by a copy or a checkout. */
function lastChange(files: string[]): number {
  const own = files.filter((file) => !file.includes(`${sep}node_modules${sep}`));
  const all = [...own, ...globSync(BUILD_FILES, { cwd: ROOT }).map((file) => join(ROOT, file))];
  return Math.max(
    ...all.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity),
  );
}

/** The files that went into a bundle, if none of them has changed since its build began. */
export async function inputsIfFresh(bundle: string): Promise<string[] | undefined> {
  const text = await readIfPresent(recordOf(bundle));
  if (text === undefined || !statSync(bundle, { throwIfNoEntry: false })) return undefined;
  const { root, startedAt, inputs } = JSON.parse(text) as {
    root: string;
    startedAt: number;
    inputs: string[];
  };
  return root === ROOT && lastChange(inputs) < startedAt ? inputs : undefined;
}

export function recordInputs(bundle: string, inputs: string[], startedAt: number): Promise<void> {
  return writeAtomically(recordOf(bundle), JSON.stringify({ root: ROOT, startedAt, inputs }));
}
