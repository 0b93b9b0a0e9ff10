import { createHash } from 'node:crypto';
import { globSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { ROOT } from '../lib/paths.ts';

export interface Sources {
  hash: string;
  /** Contents by path from the root. */
  files: Map<string, Buffer>;
}

const PATTERNS = [
  'admin/{src,static}/**',
  // `**` passes over names that start with a dot, such as .well-known.
  'admin/{src,static}/**/.*/**',
  'admin/tsconfig.json',
  'vite.config.ts',
  'shared/**',
  'platforms/**',
  'package{,-lock}.json',
];

/** All that the site is built from, read once, so that a build matches its hash whatever is edited. */
export async function readSources(root = ROOT): Promise<Sources> {
  const paths = globSync(PATTERNS, { cwd: root, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)))
    .sort();
  const hash = createHash('sha256');
  const files = new Map<string, Buffer>();
  for (const path of paths) {
    const contents = await readFile(join(root, path));
    files.set(path, contents);
    hash.update(`${path}\0${contents.length}\0`).update(contents);
  }
  return { hash: hash.digest('hex').slice(0, 16), files };
}
