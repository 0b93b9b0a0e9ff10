import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '#cli/database/connect.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';
import { writeAtomically } from '#cli/lib/files.ts';
import { prepareDatabase, updateDatabase } from '#local/dev/database.ts';
import { watchFiles } from '#local/dev/watch.ts';
import { temporaryFolder } from '../support/temporary.ts';

const schema = (columns: string, answer: string) => `create schema bren;
  create table bren.settings (${columns});
  create function bren.answer() returns text language sql as $$ select ${answer} $$;`;

test('a saved SQL file is applied, and one that is broken or would lose data is not', async () => {
  const folder = await temporaryFolder({ 'sample.sql': schema('name text', "'first'") });
  const server = await startScratchPostgres();
  const sql = connect(server.url);
  onTestFinished(() => sql.end().then(() => server.stop()));
  expect(await prepareDatabase(server.url, folder)).toEqual({ isFirstStart: true });
  await sql`insert into bren.settings values ('kept')`;

  const lines: string[] = [];
  const update = () => updateDatabase(server.url, 'the home', folder);
  const watcher = watchFiles(`${folder}/*.sql`, (line) => lines.push(line), update);
  onTestFinished(() => watcher.stop());
  async function save(text: string) {
    await writeAtomically(join(folder, 'sample.sql'), text);
    await expect.poll(() => lines, { timeout: 100_000 }).toHaveLength(1);
    const [state] = await sql`select settings.*, bren.answer() from bren.settings`;
    return { said: lines.pop(), ...state };
  }
  const applied = 'Applied the changes in supabase/schemas.';
  const second = { name: 'kept', answer: 'second' };

  expect(await save(schema('name text', "'second'"))).toEqual({ said: applied, ...second });
  expect(await save(schema('name text', 'oops'))).toEqual({
    said: expect.stringMatching(/^sample.sql:3: column "oops" does not exist/),
    ...second,
  });
  expect(await save(schema('renamed text', "'third'"))).toEqual({
    said: expect.stringContaining('It would lose the data in bren.settings.name (text).'),
    ...second,
  });
  expect(await save(schema('name text, size int default 7', "'fourth'"))).toEqual({
    said: applied,
    name: 'kept',
    size: 7,
    answer: 'fourth',
  });
  expect(await prepareDatabase(server.url, folder)).toEqual({ isFirstStart: false });
});
