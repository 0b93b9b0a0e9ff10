import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const read = (path: string) => readFileSync(path, 'utf8');
const tracked = (...patterns: string[]) =>
  execFileSync('git', ['ls-files', '-co', '--exclude-standard', ...patterns], { encoding: 'utf8' })
    .split('\n')
    .filter((path) => existsSync(path));
const PAGES = tracked('*.md');
/** A file that each platform has, and those that a guide has its reader write. */
const EXAMPLES = /^local\/index\.ts$|screens\/values\.ts$|acme/;

/** As GitHub makes them from headings. */
const anchorsOf = (page: string) =>
  (read(page).match(/^#+ .*/gm) ?? []).map((heading) =>
    heading
      .replace(/^#+ /, '')
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page: string) =>
  Array.from(read(page).matchAll(/\]\(([^):#]*)(?:#([^)]*))?\)/g), ([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));

test('every link in the manual leads to a page and a heading that exist', () => {
  const broken = PAGES.flatMap(linksOf).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('docs/README.md lists every page', () => {
  const listed = ['docs/README.md', ...linksOf('docs/README.md').map(({ target }) => target)];
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});

test('every file that a page or a comment names by its whole path exists', () => {
  const PATH =
    /(?<![\w/#.-])(?:cli|local|shared|platforms|functions|docs|tests|supabase)\/[\w/.-]+\.(?:ts|sql|md)\b/g;
  const sources = tracked('*.md', '*.ts', '*.sql', '*.svelte', ':!tests', ':!supabase/migrations');
  const missing = sources.flatMap((source) =>
    (read(source).match(PATH) ?? [])
      .filter((path) => !existsSync(path) && !EXAMPLES.test(path))
      .map((path) => `${source}: ${path}`),
  );
  expect(missing).toEqual([]);
});
