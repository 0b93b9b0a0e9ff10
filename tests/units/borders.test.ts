import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { withScratchFolder } from '#cli/lib/files.ts';
import { ROOT } from '#cli/lib/paths.ts';

const REFUSED = [
  ['shared/a.ts', '#platforms/one/definition.ts'],
  ['shared/x/b.ts', '../../platforms/one/definition.ts'],
  ['shared/x/c.ts', '#lib/ui.ts'],
  ['platforms/one/a.ts', '../two/api.ts'],
  ['platforms/one/b.ts', '#platforms/two/api.ts'],
  ['platforms/one/c.ts', './operator.ts'],
  ['platforms/one/api/d.ts', '../local/index.ts'],
  ['platforms/one/api/e.ts', '#cli/lib/env.ts'],
  ['platforms/one/operator/a.ts', '../local/poller.ts'],
  ['platforms/one/operator/b.ts', '#local/lib/serve.ts'],
  ['platforms/one/local/x/a.ts', '../../../two/local/index.ts'],
  ['platforms/one/local/b.ts', '#platforms/two/local/index.ts'],
  ['functions/one/a.ts', '../two/index.ts'],
  ['functions/one/b.ts', '#platforms/one/operator/setup.ts'],
  ['functions/one/c.ts', '#platforms/local-platforms.generated.ts'],
  ['admin/src/routes/[id]/a.ts', '../../../../cli/lib/env.ts'],
  ['admin/src/b.ts', '#platforms/operators.generated.ts'],
  ['cli/x/a.ts', '#local/stack/stack.ts'],
  ['cli/x/b.ts', '../../local/stack/stack.ts'],
  ['cli/x/c.ts', '#platforms/one/local/index.ts'],
  ['local/x/a.ts', '../../functions/one/index.ts'],
];
const ALLOWED = [
  ['shared/x/d.ts', '../platforms/definition.ts'],
  ['platforms/one/operator.ts', '#cli/lib/env.ts'],
  ['platforms/one/local/c.ts', '../operator/bot.ts'],
  ['functions/one/d.ts', '#platforms/one/webhook.ts'],
  ['cli/main.ts', '#local/commands/start.ts'],
  ['cli/x/d.ts', '../../contracts/artifacts.generated.ts'],
];

test.each([
  ['an import', (path: string) => `export * from '${path}';`],
  ['a late import', (path: string) => `await import('${path}');`],
])('the linter refuses %s that crosses a border, and no other', (_, sourceFor) =>
  withScratchFolder(async (folder) => {
    for (const [file, path] of [...REFUSED, ...ALLOWED]) {
      mkdirSync(dirname(join(folder, file!)), { recursive: true });
      writeFileSync(join(folder, file!), sourceFor(path!));
    }
    const config = JSON.stringify(join(ROOT, 'oxlint.config.ts'));
    writeFileSync(join(folder, 'oxlint.config.ts'), `export { default } from ${config};`);
    const command = [join(ROOT, 'node_modules/oxlint/bin/oxlint'), '--format=json'];
    const { stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
    const { diagnostics } = JSON.parse(stdout) as { diagnostics: Record<string, string>[] };
    const refused = diagnostics.filter(({ code }) => code!.includes('no-restricted-imports'));
    expect(new Set(refused.map(({ filename }) => filename))).toEqual(
      new Set(REFUSED.map(([file]) => file)),
    );
  }),
);

/** `cli/deploy` or `platforms/slack/api`. A file beside such folders stands for itself. */
function folderOf(path: string) {
  return /^platforms\/[^/]+\/[^/]+|^[^/]+\/[^/]+/.exec(path)?.[0];
}

// The linter finds circles of files. Two folders can need each other without one.
test('no folders import each other in a circle', () => {
  const imports = new Map<string, Set<string>>();
  for (const file of globSync('{cli,functions,local,platforms,shared}/**/*.ts')) {
    const from = folderOf(file)!;
    const paths = readFileSync(file, 'utf8').matchAll(/(?:from |import\()'([.#][^']+)'/g);
    for (const [, path] of paths) {
      const to = folderOf(path!.startsWith('#') ? path!.slice(1) : join(dirname(file), path!));
      if (to && to !== from) imports.set(from, (imports.get(from) ?? new Set()).add(to));
    }
  }

  const cleared = new Set<string>();
  function visit(folder: string, trail: string[]) {
    expect(trail, [...trail, folder].join(' → ')).not.toContain(folder);
    if (cleared.has(folder)) return;
    for (const next of imports.get(folder) ?? []) visit(next, [...trail, folder]);
    cleared.add(folder);
  }
  for (const folder of imports.keys()) visit(folder, []);
  expect(cleared).toContain('platforms/telegram/operator');
});
