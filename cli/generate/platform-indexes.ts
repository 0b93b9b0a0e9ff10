// Lists platforms/ and writes what it finds as plain imports, which Deno, Vite, Node and the
// packaged command can all follow.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { PlatformDefinition } from '#shared/platforms/definition.ts';
import { CliError } from '../lib/errors.ts';
import { readIfPresent, writeAtomically } from '../lib/files.ts';
import { ROOT } from '../lib/paths.ts';

/**
 * `platforms/<index>.generated.ts` exports `<INDEX>`: by platform, the `exported` of each one's
 * `file`, which must be a `type` from `typeFrom`.
 */
type Index = [index: string, file: string, exported: string, type: string, typeFrom: string];

// prettier-ignore
const INDEXES: Index[] = [
  ['definitions', 'definition.ts', 'definition', 'PlatformDefinition', '#shared/platforms/definition.ts'],
  ['outboxes', 'outbox.ts', 'outbox', 'Outbox', '#shared/platforms/adapter.ts'],
  ['operators', 'operator.ts', 'operator', 'Operator', '#cli/operator/operator.ts'],
  ['local-platforms', 'local/index.ts', 'local', 'LocalPlatform', '#local/platform/local-platform.ts'],
];

/** Each entry of these keeps its own type, so that a test sees the methods of each stand-in. */
const EXACTLY_TYPED = ['local-platforms'];

const NAMES_FILE = 'shared/platform-names.generated.ts';
const HEADER = '// Generated from the folders of platforms/ by `npm run generate`. Do not edit.';

/** In the order that lists show them. */
async function findPlatforms(root: string): Promise<PlatformDefinition[]> {
  const folders = readdirSync(join(root, 'platforms'), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  const platforms = folders.map(async ({ name }) => {
    const folder = join(root, 'platforms', name);
    const missing = INDEXES.map(([, file]) => file).filter(
      (file) => !existsSync(join(folder, file)),
    );
    if (missing.length > 0) throw new CliError(`platforms/${name} lacks ${missing.join(' and ')}.`);
    const { definition } = (await import(pathToFileURL(join(folder, 'definition.ts')).href)) as {
      definition?: PlatformDefinition;
    };
    if (definition?.name === name) return definition;
    throw new CliError(`platforms/${name}/definition.ts must export a definition named "${name}".`);
  });
  return (await Promise.all(platforms)).toSorted((a, b) => a.position - b.position);
}

/** shared/ imports no platform, so it gets a copy of the names. */
function renderNames(platforms: PlatformDefinition[]): string[] {
  return [
    `export const CHAT_PLATFORMS = ${JSON.stringify(platforms.map(({ name }) => name))} as const;`,
    'export type ChatPlatform = (typeof CHAT_PLATFORMS)[number];',
    '',
    'export const PLATFORM_LABELS: Readonly<Record<ChatPlatform, string>> = {',
    ...platforms.map(({ name, label }) => `  ${name}: ${JSON.stringify(label)},`),
    '};',
  ];
}

function renderIndex([index, file, exported, type, typeFrom]: Index, names: string[]): string[] {
  const record = `Readonly<Record<ChatPlatform, ${type}>>`;
  const isExact = EXACTLY_TYPED.includes(index);
  return [
    `import type { ChatPlatform } from '#${NAMES_FILE}';`,
    `import type { ${type} } from '${typeFrom}';`,
    ...names.map((name) => `import { ${exported} as ${name} } from './${name}/${file}';`),
    '',
    `export const ${index.toUpperCase().replaceAll('-', '_')}${isExact ? '' : `: ${record}`} = {`,
    ...names.map((name) => `  ${name},`),
    isExact ? `} satisfies ${record};` : '};',
  ];
}

async function renderAll(root: string): Promise<{ path: string; text: string }[]> {
  const platforms = await findPlatforms(root);
  const names = platforms.map(({ name }) => name);
  return [
    { path: NAMES_FILE, lines: renderNames(platforms) },
    ...INDEXES.map((index) => ({
      path: `platforms/${index[0]}.generated.ts`,
      lines: renderIndex(index, names),
    })),
  ].map(({ path, lines }) => ({ path, text: [HEADER, ...lines, ''].join('\n') }));
}

export async function writePlatformIndexes(root = ROOT): Promise<string> {
  for (const { path, text } of await renderAll(root)) await writeAtomically(join(root, path), text);
  return 'Wrote the indexes of platforms.';
}

export async function findPlatformDrift(root = ROOT): Promise<string[]> {
  const found: string[] = [];
  for (const { path, text } of await renderAll(root)) {
    if ((await readIfPresent(join(root, path))) !== text) found.push(`${path} is out of date.`);
  }
  return found;
}
