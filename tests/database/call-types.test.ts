import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { renderCallTypes } from '#cli/generate/call-types.ts';
import { readCatalogue } from '#cli/generate/sql-functions.ts';
import { ROOT } from '#cli/lib/paths.ts';
import { createDatabase } from '../support/index.ts';
import { temporaryFolder } from '../support/temporary.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

const SQL = `
  create function bren.sample_totals(p_side bren.side) returns jsonb language sql as $$
    select to_jsonb(totals) from (select 1 as "thisWeek") as totals
  $$;
  create function bren.sample(p_id bigint, p_filter jsonb) returns jsonb language sql as $$
    -- 'commented' is no key.
    select jsonb_build_object('since', p_filter ->> 'after', 'totals', bren.sample_totals('given'))
  $$;`;

const CALLER = `
  import type { Arguments, FunctionName, Result } from './calls.ts';
  declare function call<Name extends FunctionName>(name: Name, ...args: Arguments<Name>): Result<Name>;
  declare global {
    interface CallShapes {
      sample: { filter: { after: string }; result: { since: string; totals: { thisWeek: number } } };
    }
  }
  call('sample', 1, { after: 'Monday' }).totals.thisWeek;
  call('sample_totals', 'given');`;

async function freshDatabase() {
  const database = await createDatabase();
  onTestFinished(() => database.drop());
  return database;
}

/** What the compiler says of a caller, with the types that this SQL generates. */
async function problemsOf(functions: string, caller: string) {
  const { sql, url } = await freshDatabase();
  await sql.unsafe(functions).simple();
  const folder = await temporaryFolder({
    'types.generated.ts': renderCallTypes(await readCatalogue(url)),
    'calls.ts': read('shared/database/calls.ts'),
    'caller.ts': caller,
  });
  const options = { strict: true, noEmit: true, allowImportingTsExtensions: true, types: [] };
  const program = ts.createProgram([join(folder, 'caller.ts')], {
    ...options,
    lib: ['lib.es5.d.ts'],
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    .join('\n');
}

test('a call that agrees with its SQL compiles', async () => {
  expect(await problemsOf(SQL, CALLER)).toBe('');
});

test.each([
  ['the function', 'bren.sample(', 'bren.example(', `'"sample"' is not assignable`],
  ['a key of its result', `'since'`, `'from'`, 'sample has no key since'],
  ['a key of its argument', `'after'`, `'before'`, 'sample has no key after'],
  ['a column of a function that it calls', 'thisWeek', 'week', 'sample has no key thisWeek'],
  ['its arguments', 'p_id bigint, ', '', 'Expected 2 arguments, but got 3'],
])('changing %s in the SQL alone fails the type check', async (_, before, after, problem) => {
  expect(await problemsOf(SQL.replace(before, after), CALLER)).toContain(problem);
});

test.each([
  ['a key that is only in a comment', 'since', 'commented', 'sample has no key commented'],
  ['a value that the enum lacks', `'given'`, `'taken'`, `'"taken"' is not assignable`],
])('%s fails the type check', async (_, before, after, problem) => {
  expect(await problemsOf(SQL, CALLER.replace(before, after))).toContain(problem);
});

test("the command's own SQL calls only functions that exist", async () => {
  const { functions, columns } = await readCatalogue((await freshDatabase()).url);
  const known = new Set([
    ...functions.map(({ schema, name }) => `${schema}.${name}`),
    ...columns.keys(),
  ]);
  const named = globSync('{cli,local,platforms}/**/*.ts', { cwd: ROOT }).flatMap(
    (path) => read(path).match(/\bbren\.[a-z_]+(?=\()/g) ?? [],
  );
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((name) => !known.has(name))).toEqual([]);
});
