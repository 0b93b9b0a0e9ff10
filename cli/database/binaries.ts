// Which Postgres runs a data folder: the machine's own if it has one, or else the copy from npm.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { delimiter, isAbsolute, join } from 'node:path';
import { CliError } from '../lib/errors.ts';
import { unprivilegedAccount } from './account.ts';
import { embeddedBinDir } from './embedded.ts';

/** Supabase's. */
const MAJOR = 17;
const DEBIAN_BIN_DIR = `/usr/lib/postgresql/${MAJOR}/bin`;
/** Builds may sort text differently, which would spoil indexes, so a folder keeps to its first. */
const MADE_BY = 'made-by';

function holdsPostgres(binDir: string): boolean {
  if (!isAbsolute(binDir) || !existsSync(join(binDir, 'initdb'))) return false;
  const { status, stdout } = spawnSync(join(binDir, 'postgres'), ['--version'], {
    ...unprivilegedAccount(),
    encoding: 'utf8',
  });
  return status === 0 && stdout.includes(`(PostgreSQL) ${MAJOR}.`);
}

export function findOwnPostgres(): string | undefined {
  return [...(process.env.PATH ?? '').split(delimiter), DEBIAN_BIN_DIR].find(holdsPostgres);
}

export async function rememberBinDir(dataDir: string, binDir: string): Promise<void> {
  await writeFile(join(dataDir, MADE_BY), `${binDir}\n`);
}

/** The binaries that made a data folder. One that names none was made by the copy from npm. */
export async function binDirOf(dataDir: string): Promise<string> {
  const note = join(dataDir, MADE_BY);
  if (!existsSync(note)) return embeddedBinDir();
  const binDir = (await readFile(note, 'utf8')).trim();
  if (holdsPostgres(binDir)) return binDir;
  throw new CliError(
    `The Postgres ${MAJOR} that made this database cannot be run from ${binDir}. Install it again, or write its new place in ${note}.`,
  );
}
