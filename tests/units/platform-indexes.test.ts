import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findPlatformDrift, writePlatformIndexes } from '#cli/generate/platform-indexes.ts';
import { temporaryFolder } from '../support/temporary.ts';

function addPlatform(root: string, name: string, position: number) {
  const folder = join(root, 'platforms', name);
  mkdirSync(join(folder, 'local'), { recursive: true });
  const definition = JSON.stringify({ name, label: name.toUpperCase(), position });
  writeFileSync(join(folder, 'definition.ts'), `export const definition = ${definition};`);
  for (const file of ['outbox.ts', 'operator.ts', 'local/index.ts'])
    writeFileSync(join(folder, file), '');
}

test('the indexes match the folders', async () => {
  expect(await findPlatformDrift()).toEqual([]);
});

test('a new folder is drift until it is indexed, in its place, and one that lacks a file is refused', async () => {
  const root = await temporaryFolder();
  addPlatform(root, 'second', 2);
  await writePlatformIndexes(root);
  addPlatform(root, 'very', 1);
  expect(await findPlatformDrift(root)).toContain(
    'platforms/outboxes.generated.ts is out of date.',
  );

  await writePlatformIndexes(root);
  expect(await findPlatformDrift(root)).toEqual([]);
  expect(readFileSync(join(root, 'shared/platform-names.generated.ts'), 'utf8')).toContain(
    '["very","second"]',
  );

  rmSync(join(root, 'platforms/very/outbox.ts'));
  await expect(findPlatformDrift(root)).rejects.toThrow('platforms/very lacks outbox.ts.');
});
