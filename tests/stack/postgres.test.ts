import { globSync, statSync } from 'node:fs';
import { chmod, cp, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withSql } from '#cli/database/connect.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';
import { embeddedBinDir } from '#cli/database/embedded.ts';
import { startPostgres } from '#cli/database/server.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import { temporaryFolder } from '../support/index.ts';

test('Postgres runs from a checkout that is closed to other users, and leaves it closed', async () => {
  const checkout = await temporaryFolder();
  const copy = { recursive: true, verbatimSymlinks: true };
  await cp(dirname(await embeddedBinDir()), join(checkout, 'native'), copy);

  const server = await startScratchPostgres({ binDir: join(checkout, 'native/bin') });
  onTestFinished(() => server.stop());

  const rows = await withSql(server.url, (sql) => sql`select lower('ÉLAN') as word`);
  expect(rows).toEqual([{ word: 'élan' }]);
  expect(statSync(checkout).mode & 0o777).toBe(0o700);
});

/** A machine with a Postgres 15 and then a Postgres 17 on its PATH. */
async function machine() {
  const folder = await temporaryFolder();
  await chmod(folder, 0o755);
  const own = join(folder, 'own');
  await cp(dirname(await embeddedBinDir()), own, { recursive: true, verbatimSymlinks: true });
  const older = join(folder, 'older');
  await mkdir(older);
  for (const program of ['postgres', 'initdb']) {
    const script = '#!/bin/sh\necho "postgres (PostgreSQL) 15.17"';
    await writeFile(join(older, program), script, { mode: 0o755 });
  }
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('PATH', `${older}:${own}/bin:${process.env.PATH}`);

  const options = { dataDir: join(folder, 'data'), password: 'sample', settings: { fsync: 'off' } };
  async function binDirInUse() {
    const server = await startPostgres({ ...options, port: await findFreePorts() });
    const [row] = await withSql(
      server.url,
      (sql) => sql`select setting from pg_config where name = 'BINDIR'`,
    );
    await server.stop();
    return row!.setting;
  }
  return { folder, own, binDirInUse };
}

test("a new database takes the machine's Postgres 17, and then keeps to it", async () => {
  const { folder, own, binDirInUse } = await machine();
  expect(await binDirInUse()).toBe(`${own}/bin`);
  vi.unstubAllEnvs();
  expect(await binDirInUse()).toBe(`${own}/bin`);

  await rename(own, join(folder, 'moved'));
  await expect(binDirInUse()).rejects.toThrow(`cannot be run from ${own}/bin`);
  await writeFile(join(folder, 'data/made-by'), join(folder, 'moved/bin'));
  expect(await binDirInUse()).toBe(join(folder, 'moved/bin'));
});

test('a Postgres without pgcrypto is passed over', async () => {
  const { folder, own, binDirInUse } = await machine();
  await rm(join(own, globSync('**/pgcrypto.control', { cwd: own })[0]!));
  expect(await binDirInUse()).not.toContain(folder);
});
