import { globSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../lib/paths.ts';
import { findPackage } from '../../lib/packages.ts';
import { packageNameOf, readManifest } from './manifest.ts';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

/** The site's build and the Solidity compiler do not report what they read. */
const UNREPORTED_SOURCES = [
  'admin/src/**/*.{ts,svelte,css}',
  'shared/**/*.ts',
  'platforms/*/{definition.ts,mini-app/*.ts}',
  'contracts/*.sol',
];
const SITE_FRAMEWORK = ['svelte', '@sveltejs/kit', '@sveltejs/adapter-node'];
const IMPORT = /(?:\bfrom|\bimport|\burl)\s*\(?\s*['"]([@a-z][^'"\s:]*)['"]/g;
const LICENCE_FILE = /^(licen[cs]e|copying|notice|ofl)/i;
const RULE = '-'.repeat(80);

function importedPackages(): string[] {
  return globSync(UNREPORTED_SOURCES, { cwd: ROOT }).flatMap((path) =>
    Array.from(readFileSync(join(ROOT, path), 'utf8').matchAll(IMPORT), ([, specifier = '']) =>
      packageNameOf(specifier),
    ),
  );
}

function addWithDependencies(folders: Set<string>, names: string[], from: string): void {
  for (const name of names) {
    const folder = findPackage(name, from);
    if (!folder || folders.has(folder)) continue;
    folders.add(folder);
    addWithDependencies(folders, Object.keys(readManifest(folder).dependencies ?? {}), folder);
  }
}

function noticeOf(folder: string): string {
  const { name, version, license = 'see below', author } = readManifest(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  const holder = (typeof author === 'object' ? author.name : author) ?? 'its authors';
  return [
    `${name} ${version} (${typeof license === 'string' ? license : license.type})`,
    ...(texts.length > 0 ? texts : [`Copyright ${holder}. The package has no licence file.`]),
  ].join('\n\n');
}

/** The licence of each library and font in the site, the contracts and these bundled files. */
export function renderNotices(bundledFiles: string[]): string {
  const folders = new Set<string>();
  addWithDependencies(folders, [...SITE_FRAMEWORK, ...importedPackages()], ROOT);
  for (const path of bundledFiles) {
    const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path.slice(ROOT.length))?.[0];
    if (folder) folders.add(join(ROOT, folder));
  }
  const notices = [...new Set(Array.from(folders, noticeOf))].sort();
  const heading = 'Bren is built with these libraries and fonts, each under its own licence.';
  return `${[heading, ...notices].join(`\n\n${RULE}\n`)}\n`;
}
