import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { CliError, hasCode, messageOf } from '../lib/errors.ts';
import { readManifest } from './package/manifest.ts';
import { IS_PACKAGE, PREBUILT_DIR, ROOT } from '../lib/paths.ts';
import { lockHolder, lockHome } from '../lib/lock.ts';
import type { Log, Part } from '../lib/parts.ts';
import { readSources, type Sources } from './site-sources.ts';

const BUILDS_DIR = join(ROOT, 'dist/site');
const VITE = join(ROOT, 'node_modules/vite/bin/vite.js');
const UNUSED_FOR_MS = 60 * 60_000;

/** The folder of a build of the site as it is now, made only if there is none yet. */
export async function buildSite(log: Log = () => {}): Promise<string> {
  if (IS_PACKAGE) return join(PREBUILT_DIR, 'site');
  const sources = await readSources();
  const folder = join(BUILDS_DIR, sources.hash);
  if (!existsSync(folder)) {
    const lock = await waitForLock(`${folder}.work`);
    try {
      if (!existsSync(folder)) {
        log('Building the site. This happens again only when its sources change.');
        await compile(sources, folder);
      }
    } finally {
      await lock.stop();
    }
  }
  await utimes(folder, new Date(), new Date());
  await removeUnused();
  return folder;
}

/** The lock only spares work: two builds at once would both be right. */
async function waitForLock(folder: string): Promise<Part> {
  for (;;) {
    try {
      return await lockHome(folder, () => {});
    } catch (error) {
      if ((await lockHolder(folder)) === undefined) throw error;
      await sleep(250);
    }
  }
}

/** Builds in a private copy of the sources, and publishes the result in one rename. */
async function compile({ files }: Sources, folder: string): Promise<void> {
  const copy = await mkdtemp(`${folder}.work/`);
  try {
    for (const [path, contents] of files) {
      await mkdir(dirname(join(copy, path)), { recursive: true });
      await writeFile(join(copy, path), contents);
    }
    // The adapter would leave `dependencies` out of the build, which must run with nothing beside it.
    const manifest = { ...readManifest(copy), dependencies: {} };
    await writeFile(join(copy, 'package.json'), JSON.stringify(manifest));
    await promisify(execFile)(process.execPath, [VITE, 'build', '--logLevel', 'warn'], {
      cwd: copy,
      env: { PATH: process.env.PATH, NODE_ENV: 'production', NO_COLOR: '1' },
    }).catch((error: unknown) => {
      throw new CliError(`Could not build the site. ${messageOf(error).replaceAll(copy, ROOT)}`);
    });
    const built = join(copy, 'admin/build');
    await writeFile(join(built, 'package.json'), '{ "type": "module" }\n');
    await rename(built, folder).catch((error: unknown) => {
      if (!hasCode(error, 'ENOTEMPTY', 'EEXIST')) throw error;
    });
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
}

/** Safe at any time, because a server runs from a copy of its own. */
async function removeUnused(): Promise<void> {
  for (const name of await readdir(BUILDS_DIR)) {
    const path = join(BUILDS_DIR, name);
    const usedAt = (await stat(path).catch(() => undefined))?.mtimeMs ?? Infinity;
    if (Date.now() - usedAt > UNUSED_FOR_MS) await rm(path, { recursive: true, force: true });
  }
}
