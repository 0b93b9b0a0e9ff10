import { isDeepStrictEqual } from 'node:util';
import type { Relation } from './catalogue.ts';
import type { Read } from './expectations.ts';
import { DENIED, type Probe } from './probe.ts';

/** Postgres may say that a view cannot be written before it looks at grants, which ./rules.ts checks. */
const NOT_WRITABLE = [DENIED, '55000', '0A000', '42809', '428C9'];

export async function* tryWriting(probe: Probe, { name, firstColumn }: Relation) {
  for (const statement of [
    `insert into ${name} default values`,
    `update ${name} set ${firstColumn} = default`,
    `delete from ${name}`,
    `truncate ${name}`,
  ]) {
    for (const { actor, state = '' } of await probe.asEveryone(statement)) {
      if (!NOT_WRITABLE.includes(state)) yield `${name}: ${actor} may ${statement.split(' ')[0]}`;
    }
  }
}

export async function* tryReading(probe: Probe, { name, columns }: Relation, read?: Read) {
  const select = `select ${columns ?? '1'} from ${name}`;
  const attempts = await probe.asEveryone(select);
  if (!read) {
    const readers = attempts.filter(({ state }) => state !== DENIED).map(({ actor }) => actor);
    if (readers.length > 0) yield `${name}: in no topic, but open to ${readers.join(', ')}`;
    return;
  }

  const all = await probe.unrestricted(select);
  const own =
    typeof read === 'object' ? await probe.unrestricted(`${select} where ${read.own}`) : [];
  const total = all.at(-1)!.rows.length;
  const broken = own.find(({ state }) => state);
  if (broken) return yield `${name}: its "own" condition fails: ${broken.message}`;
  if (total === 0) return yield `${name}: has no rows, so its topic must seed one`;
  if (own.length > 0 && !own.some(({ rows }) => rows.length > 0 && rows.length < total)) {
    yield `${name}: its topic must seed rows of two different people`;
  }

  for (const [at, attempt] of attempts.entries()) {
    const { actor, rows, state, message } = attempt;
    const due = read === 'anyone' || actor === 'admin' ? all[at]!.rows : (own[at]?.rows ?? []);
    if (state && (state !== DENIED || due.length > 0)) yield `${name}: ${actor} gets "${message}"`;
    else if (rows.length !== due.length) {
      yield `${name}: ${actor} reads ${rows.length} rows, not ${due.length}`;
    } else if (own.length > 0 && !isDeepStrictEqual(rows, due)) {
      yield `${name}: ${actor} reads the wrong rows`;
    }
    for (const text of probe.leaks(attempt)) yield `${name}: shows ${text} to ${actor}`;
  }
}
