// An undeclared package works only while npm happens to hoist it for another.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packageNameOf } from '#cli/build/package/manifest.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const declared = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });

/** Packages that no file imports or names, and what loads each. */
const LOADED_BY: Record<string, string> = {
  'oxlint-tsgolint': 'oxlint --type-aware',
  '@sveltejs/vite-plugin-svelte': '@sveltejs/kit',
};

const sources = execFileSync('git', [
  'ls-files',
  '-z',
  '--cached',
  '--others',
  '--exclude-standard',
])
  .toString()
  .split('\0')
  .filter((path) => /\.([cm]?[jt]s|svelte|css|sol)$|^\.prettierrc/.test(path) && existsSync(path))
  .filter((path) => !import.meta.filename.endsWith(path))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

const imports = sources.flatMap(({ path, text }) =>
  ts
    .preProcessFile(text, true, true)
    .importedFiles.map(({ fileName }) => fileName)
    .filter((specifier) => /^[@a-z][^:]*$/.test(specifier) && !isBuiltin(specifier))
    .map((specifier) => ({ path, name: packageNameOf(specifier) })),
);

test('every package that the code imports is declared', () => {
  expect(imports).toContainEqual({ path: 'cli/main.ts', name: 'commander' });
  expect(imports.filter(({ name }) => !declared.includes(name))).toEqual([]);
});

function isUsed(name: string): boolean {
  if (name.startsWith('@types/')) {
    return name === '@types/node' || declared.includes(name.slice('@types/'.length));
  }
  const commands = Object.values(manifest.scripts).join(' ').split(' ');
  // Programs, fonts and plugins are found by a string that begins with their package's name.
  const asString = new RegExp(`['"\`/]${RegExp.escape(name)}['"\`/]`);
  return (
    name in LOADED_BY || commands.includes(name) || sources.some(({ text }) => asString.test(text))
  );
}

test('every declared package is used', () => {
  expect(declared.filter((name) => !isUsed(name))).toEqual([]);
});
