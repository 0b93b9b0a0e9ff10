import { statSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { withSql } from '../../cli/database/connect.ts';
import { startScratchPostgres } from '../../cli/database/scratch.ts';
import { embeddedBinDir } from '../../cli/database/embedded.ts';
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
