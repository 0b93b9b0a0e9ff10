import type { TransactionSql } from 'postgres';
import { withSql } from '../database/connect.ts';
import { useExactSettings } from '../database/exact-settings.ts';
import { noProgress, type StartProgress } from '../lib/progress.ts';
import { type Header, readArchive } from './archive.ts';
import { isAuthTable, readSequences, readTables } from './catalogue.ts';
import { refuseUnlessEmpty } from './emptiness.ts';
import { insertRows, rebindSignIns } from './insert-rows.ts';

/**
 * Switches off triggers and foreign keys, as the tables' owner may, and returns what puts them
 * back. Adding a key again checks every row.
 */
async function suspendRules(sql: TransactionSql): Promise<string> {
  const rules = await sql<{ suspend: string; resume: string }[]>`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as suspend,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as resume
    from pg_constraint where contype = 'f' and conparentid = 0 and connamespace = 'bren'::regnamespace
    union all
    select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
      format('alter table %s enable %s trigger %I', tgrelid::regclass,
        case tgenabled when 'A' then 'always' when 'R' then 'replica' end, tgname)
    from pg_trigger join pg_class on pg_class.oid = tgrelid
    where not tgisinternal and tgenabled <> 'D' and relnamespace = 'bren'::regnamespace`;
  await sql.unsafe(rules.map(({ suspend }) => suspend).join(';'));
  return rules.map(({ resume }) => resume).join(';');
}

/** Not setval, which a failed restore would not take back. */
async function restartSequences(sql: TransactionSql, { sequences }: Header): Promise<void> {
  for (const name of Object.keys(await readSequences(sql))) {
    if (sequences[name]) await sql.unsafe(`alter sequence ${name} restart ${sequences[name]}`);
  }
}

/** Fills an empty community from an export of the same schema, in one transaction with `finish`. */
export function loadArchive<Result>(
  dbUrl: string,
  path: string,
  finish: (sql: TransactionSql) => Promise<Result>,
  startProgress: StartProgress = noProgress,
): Promise<Result> {
  return withSql(dbUrl, async (connection) => {
    const { result } = await connection.begin(async (sql) => {
      await useExactSettings(sql);
      const tables = await readTables(sql);
      const own = tables.map(({ name }) => name).filter((name) => !isAuthTable(name));
      // Asked first without the locks, so that a mistake does not pause a live community.
      await refuseUnlessEmpty(sql);
      await sql.unsafe(`lock table ${own.join(', ')}`);
      await refuseUnlessEmpty(sql);
      const [{ version }] = await sql<[{ version: number }]>`select version from bren.settings`;

      const resumeRules = await suspendRules(sql);
      const toEmpty = new Set(own);
      let progress = noProgress('', 0);
      try {
        for await (const piece of readArchive(path)) {
          if ('header' in piece) {
            await restartSequences(sql, piece.header);
            progress = startProgress('Restoring', piece.header.rows);
            continue;
          }
          if (toEmpty.delete(piece.table)) await sql.unsafe(`truncate ${piece.table}`);
          await insertRows(sql, tables, piece);
          progress.advance(piece.rows.length);
        }
      } finally {
        progress.stop();
      }

      await rebindSignIns(sql);
      // Running functions know their cached settings by this number.
      await sql`update bren.settings set version = greatest(version, ${version} + 1)`;
      await sql.unsafe(`analyze ${own.join(', ')}; ${resumeRules}`);
      return { result: await finish(sql) };
    });
    return result;
  });
}
