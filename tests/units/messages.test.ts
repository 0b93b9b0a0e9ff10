import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'svelte/compiler';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { findMessageDrift } from '#cli/generate/messages.ts';
import { ROOT } from '#cli/lib/paths.ts';
import { describeRejection, REJECTIONS } from '#shared/i18n/rejections.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const find = (pattern: string, exclude: string[] = []) =>
  globSync(pattern, { cwd: ROOT, exclude }).map((path) => ({ path, text: read(path) }));

const KEYS = Object.keys(JSON.parse(read('shared/i18n/locales/en.json')));
const SOURCES = find('{admin/src,functions,platforms,shared}/**/*.{ts,svelte}');
const DASHBOARD = [
  'admin/src/{routes,lib}/admin/**',
  'admin/src/lib/ceilings/**',
  'admin/src/lib/embed/*.svelte',
];

// oxlint-disable-next-line typescript/no-explicit-any -- Svelte and Vite share no type for a node.
type Node = Record<string, any>;

/** Each node of a syntax tree, with the nodes above it, nearest first. */
function* walk(node: unknown, above: Node[] = []): Generator<[Node, Node[]]> {
  if (typeof node !== 'object' || node === null) return;
  const isNode = 'type' in node;
  if (isNode) yield [node, above];
  for (const child of Object.values(node)) yield* walk(child, isNode ? [node, ...above] : above);
}

const READ_ATTRIBUTES =
  /^(about|alt|button|caption|description|error|eyebrow|hint|note|placeholder|title)$|label$/i;
const SENTENCE = /^\p{Lu}\p{Ll}+([ .,:…]|$)/u;
/** SvelteKit's own text, which the error page compares with and does not show. */
const COMPARED = ['Not Found'];

function literalText(source: string) {
  const { fragment, instance, module } = parse(source, { modern: true });
  return Array.from(walk([fragment, instance?.content, module?.content])).flatMap(
    ([node, [parent]]) => {
      if (node.type === 'Text') {
        const isRead = parent?.type === 'Fragment' || READ_ATTRIBUTES.test(parent?.name);
        return isRead && /\p{L}{2}/u.test(node.data) ? [node.data.trim()] : [];
      }
      const text =
        node.type === 'TemplateElement' ? node.value.cooked : node.type === 'Literal' && node.value;
      return typeof text === 'string' && SENTENCE.test(text) && !COMPARED.includes(text)
        ? [text]
        : [];
    },
  );
}

test('the compiled messages match the catalogue', async () => {
  expect(await findMessageDrift()).toEqual([]);
});

test('every message is used', () => {
  const used = new Set(SOURCES.flatMap(({ text }) => text.match(/(?<=\bm\.)\w+/g) ?? []));
  expect(KEYS.filter((key) => !used.has(key))).toEqual([]);
});

test('no page that members or guests read has words of its own', () => {
  const pages = find('admin/src/**/*.svelte', DASHBOARD);
  expect(pages.map(({ path }) => path)).toContain('admin/src/routes/settings/+page.svelte');
  expect(
    pages.flatMap(({ path, text }) => literalText(text).map((words) => `${path}: ${words}`)),
  ).toEqual([]);
});

test('no module keeps a message’s text, which would fix its language for every reader', () => {
  const kept = SOURCES.filter(
    ({ path, text }) => path.endsWith('.ts') && /\bm\./.test(text),
  ).flatMap(({ path, text }) =>
    Array.from(walk(parseSync(path, text).program))
      .filter(([node]) => node.type === 'CallExpression' && node.callee.object?.name === 'm')
      .filter(([, above]) => !above.some(({ type }) => type.includes('Function')))
      .map(([node]) => `${path}: ${node.callee.property.name}`),
  );
  expect(kept).toEqual([]);
});

test('a refusal that is shown by its code says what SQL says, wherever SQL raises it', () => {
  const sql = find('supabase/schemas/**/*.sql')
    .map(({ text }) => text)
    .join('\n');
  for (const [code, message] of Object.entries(REJECTIONS)) {
    const raised = new RegExp(
      String.raw`reject\(\s*'${code}',\s*([^;]*?)\s*\);|message =\s*([^;]*?),\s*hint = '${code}'`,
      'g',
    );
    const texts = Array.from(sql.matchAll(raised), ([, rejected, denied]) => rejected ?? denied);
    expect(new Set(texts), code).toEqual(new Set([`'${message().replaceAll("'", "''")}'`]));
  }
  expect(describeRejection('constructor', 'As raised.')).toBe('As raised.');
});
