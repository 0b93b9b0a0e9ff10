// Postgres knows nothing of what is inside a jsonb, so the keys are read from the functions' text.
import type { Catalogue, SqlFunction } from './sql-functions.ts';

/** A comment, a string, a quoted name, an arrow or other JSON operator, a word, or a sign. */
const TOKEN = /--.*|'(?:[^']|'')*'|"[^"]*"|->>?|#>>?|[\w.]+|\S/g;
const KEY_OPERATORS = ['->', '->>', '?', '#>', '#>>'];
/** These turn a row into JSON or back, so its columns are keys. */
const ROW_CONVERSION =
  /\b(to_jsonb|jsonb_agg)\s*\(\s*\w+\s*(\)|order\b)|\bjsonb_(to|populate)_record/;

const isString = (token: string): boolean => token.startsWith("'");
const wordsIn = (text: string): string[] => text.match(/[A-Za-z_]\w*/g) ?? [];

/** The keys of `jsonb_build_object('key', value)`, `json -> 'key'` and `'{"key": 1}'`. */
function spelledKeys(tokens: string[]): string[] {
  const keys: string[] = [];
  const calls: { name: string; argument: number }[] = [];
  for (const [place, token] of tokens.entries()) {
    const before = tokens[place - 1] ?? '';
    const call = calls.at(-1);
    if (token === '(' || token === '[') calls.push({ name: before, argument: 0 });
    else if (token === ')' || token === ']') calls.pop();
    else if (token === ',' && call) call.argument++;
    else if (isString(token)) {
      const isBuiltKey = call?.name === 'jsonb_build_object' && call.argument % 2 === 0;
      if (isBuiltKey || KEY_OPERATORS.includes(before)) keys.push(...wordsIn(token));
      else keys.push(...(token.match(/(?<=")\w+(?="\s*:)/g) ?? []));
    }
  }
  return keys;
}

/** The names that a row may have: aliases, the columns of `as row (a text)`, and those of tables. */
function rowKeys(tokens: string[], { columns }: Catalogue): string[] {
  return tokens.flatMap((token, place) => {
    if (token !== 'as') return columns.get(token) ?? [];
    const [alias = '', next] = tokens.slice(place + 1, place + 3);
    if (next !== '(' || alias === '(') return wordsIn(alias);
    const list = tokens.slice(place + 2, tokens.indexOf(')', place));
    return list.filter((_, at) => list[at - 1] === '(' || list[at - 1] === ',').flatMap(wordsIn);
  });
}

export const usesJson = ({ returns, arguments: given }: SqlFunction): boolean =>
  [returns, ...given.map(({ type }) => type)].some(({ name }) => name === 'jsonb');

/**
 * Gives every key that a function reads or writes, itself or through the functions that it passes
 * JSON to and from. It errs towards too many: a key that is missing here is certainly wrong.
 */
export function jsonKeyFinder(catalogue: Catalogue): (start: SqlFunction) => string[] {
  const byName = Map.groupBy(catalogue.functions, ({ schema, name }) => `${schema}.${name}`);
  return (start) => {
    const keys = new Set<string>();
    const reached = new Set([start]);
    for (const { body } of reached) {
      const tokens = (body.match(TOKEN) ?? []).filter((token) => !token.startsWith('--'));
      const ofRows = ROW_CONVERSION.test(body) ? rowKeys(tokens, catalogue) : [];
      for (const key of [...spelledKeys(tokens), ...ofRows]) keys.add(key);
      for (const called of tokens.flatMap((token) => byName.get(token) ?? [])) {
        if (usesJson(called)) reached.add(called);
      }
    }
    return [...keys].sort();
  };
}
