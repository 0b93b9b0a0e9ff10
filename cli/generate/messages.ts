import { globSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readIfPresent, writeAtomically } from '../lib/files.ts';
import { ROOT } from '../lib/paths.ts';

const LOCALES_DIR = join(ROOT, 'shared/i18n/locales');
const OUTPUT_DIR = join(ROOT, 'shared/i18n/generated');
const HEADER =
  '// Generated from shared/i18n/locales by `npm run generate -- --messages`. Do not edit.\n';

/** Paraglide's modules, by the path that each is kept at. */
async function compileMessages(): Promise<Map<string, string>> {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'bren-messages-')));
  return compileIn(scratch).finally(() => rm(scratch, { recursive: true }));
}

/** The inlang project is made here and not kept, so that a language is one file to add. */
async function compileIn(scratch: string): Promise<Map<string, string>> {
  const { compile } = await import('@inlang/paraglide-js');
  const project = join(scratch, 'project.inlang');
  const outdir = join(scratch, 'out');
  const plugin = fileURLToPath(import.meta.resolve('@inlang/plugin-message-format'));
  const locales = globSync('*.json', { cwd: LOCALES_DIR })
    .map((file) => basename(file, '.json'))
    .sort();
  const settings = {
    baseLocale: 'en',
    locales,
    telemetry: 'off',
    modules: [relative(scratch, plugin)],
    'plugin.inlang.messageFormat': {
      pathPattern: `${relative(scratch, LOCALES_DIR)}/{locale}.json`,
    },
  };
  await mkdir(project);
  await writeFile(join(project, 'settings.json'), JSON.stringify(settings));
  await compile({
    project,
    outdir,

    outputStructure: 'locale-modules',
  });

  const list = `export const LOCALES = ${JSON.stringify(locales)} as const;\n`;
  const modules = new Map([[join(OUTPUT_DIR, 'locales.ts'), HEADER + list]]);
  for (const path of globSync(['messages/*.js', 'registry.js'], { cwd: outdir })) {
    const compiled = await readFile(join(outdir, path), 'utf8');
    const text = compiled.replace(/(\.\.?)\/runtime\.js/g, '$1/../locale.ts');
    modules.set(join(OUTPUT_DIR, path), `${HEADER}// @ts-nocheck\n${text}`);
  }
  return modules;
}

export async function writeMessages(): Promise<string> {
  for (const [path, text] of await compileMessages()) {
    // A file that is written anyway would make every function's bundle stale.
    if ((await readIfPresent(path)) !== text) await writeAtomically(path, text);
  }
  return 'Wrote the compiled messages.';
}

export async function findMessageDrift(): Promise<string[]> {
  for (const [path, text] of await compileMessages()) {
    if ((await readIfPresent(path)) !== text) return ['The compiled messages are out of date.'];
  }
  return [];
}
