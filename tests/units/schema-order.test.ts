import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSqlFiles } from '#cli/database/sql-files.ts';
import { SCHEMAS_DIR } from '#cli/lib/paths.ts';

const namesIn = (text: string, pattern: RegExp) =>
  [...text.replaceAll(/--.*/g, '').matchAll(pattern)].map((match) => match[1]!);

test("the schema's README lists exactly the files that use a later group", async () => {
  const files = await readSqlFiles(SCHEMAS_DIR);
  const groupOf = new Map(
    files.flatMap(({ path, text }) =>
      namesIn(text, /create\s+(?:function|table|view|type|domain)\s+bren\.(\w+)/g).map(
        (name) => [name, parseInt(path)] as const,
      ),
    ),
  );
  const upward = files.flatMap(({ path, text }) => {
    const used = namesIn(text, /bren\.(\w+)/g).map((name) => groupOf.get(name) ?? 0);
    const later = new Set(used.filter((group) => group > parseInt(path)));
    return later.size > 0 ? `${path}: ${[...later].toSorted((a, b) => a - b).join(', ')}` : [];
  });

  const readme = readFileSync(`${SCHEMAS_DIR}/README.md`, 'utf8');
  const rows = readme.matchAll(/^\| `(\S+\.sql)` +\| (\d(?:, \d)*) /gm);
  expect([...rows].map(([, path, groups]) => `${path}: ${groups}`)).toEqual(upward);
});
