import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '#cli/lib/paths.ts';
import { applyEdit, MUTATIONS } from './mutations.ts';

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

test.each(MUTATIONS)('$name can still be removed, and its test exists', (mutation) => {
  for (const edit of mutation.edits) {
    expect(applyEdit(read(edit.file), edit)).not.toBe(read(edit.file));
  }
  expect(read(mutation.test.file)).toContain(mutation.test.title);
});
