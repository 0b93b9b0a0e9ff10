import { globSync, readFileSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { expect, test } from 'vitest';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { isFunctionSetting } from '#shared/function-settings.ts';

const PREFIXES = [
  ...Object.keys(DEFINITIONS).map((platform) => platform.toUpperCase()),
  'FIRST_BREN|BREN|NEYNAR|STACK|DECENT|IPFS|SIGNER(?=_UUID)|SUPABASE',
];
const NAME = new RegExp(String.raw`\b(?:${PREFIXES.join('|')})_[A-Z_]*[A-Z]\b`, 'g');
/** Supabase and the local stack set these. Nobody else should. */
const PRESET = /^(SUPABASE_(URL|DB_URL|\w+_KEYS)|BREN_PLAYGROUND_URL)$/;
/** Other systems' enum values that have the same form. */
const LOOK_ALIKE = /_(MAINNET|TIP)$/;
const LIST_FILES = globSync(['shared/function-settings.ts', 'platforms/*/definition.ts']);

const read = (path: string) => readFileSync(path, 'utf8');
const namesIn = (text: string) => [...new Set(text.match(NAME))].sort();

/** Each name of that form which is not one of the code's own constants. */
function variablesIn(...patterns: string[]) {
  const paths = globSync(patterns).filter(
    (path) => !LIST_FILES.includes(path) && statSync(path).isFile(),
  );
  const code = paths.map(read).join('\n');
  return namesIn(code).filter(
    (name) => !LOOK_ALIKE.test(name) && !new RegExp(`(const|let) ${name}\\b`).test(code),
  );
}

const used = variablesIn('{cli,local,platforms,functions,shared,admin/src}/**/*.{ts,js}');

test('docs/reference/configuration.md has a row for each variable in the code, and for no other', () => {
  const firstCells = read('docs/reference/configuration.md').match(/^\|[^|]*/gm) ?? [];
  expect(namesIn(firstCells.join('\n'))).toEqual(used);
});

test('.env.example has each variable that a person may set, with no value', () => {
  const names = used.filter((name) => !PRESET.test(name));
  expect({ ...parseEnv(read('.env.example')) }).toEqual(
    Object.fromEntries(names.map((name) => [name, ''])),
  );
});

test('each variable that a function reads is listed, so that `bren deploy` sends it', () => {
  const wanted = variablesIn(
    '{functions,shared}/**/*.ts',
    'platforms/*/*.ts',
    'platforms/*/!(local|operator)/**/*.ts',
  ).filter((name) => !PRESET.test(name));
  expect(wanted.filter((name) => !isFunctionSetting(name, DEFINITIONS))).toEqual([]);
  expect(namesIn(LIST_FILES.map(read).join('\n')).filter((name) => !used.includes(name))).toEqual(
    [],
  );
});
