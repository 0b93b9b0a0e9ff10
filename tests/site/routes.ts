// The site's routes, as its folders give them.
import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseSync } from 'vite';
import { ROOT } from '#cli/lib/paths.ts';

const ROUTES = join(ROOT, 'admin/src/routes');

const find = (pattern: string) => globSync(pattern, { cwd: ROUTES }).toSorted();
const pathOf = (file: string) => join('/', dirname(file)).replaceAll(/\/\(.*?\)/g, '') || '/';

/** Every page whose address has no parameter. */
export function plainPages() {
  return find('**/+page.svelte')
    .map(pathOf)
    .filter((path) => !path.includes('['));
}

export interface Handler {
  path: string;
  /** `load`, an HTTP method, or an action as `?/name`. */
  name: string;
}

/** Everything that the server runs for a request under this folder, layouts aside. */
export function handlersUnder(folder: string): Handler[] {
  return find(`${folder}/**/+{page.server,server}.ts`).flatMap((file) =>
    exportedHandlers(file).map((name) => ({
      path: pathOf(file).replaceAll(/\[.*?\]+/g, '1'),
      name,
    })),
  );
}

function exportedHandlers(file: string) {
  const { program, module } = parseSync(basename(file), readFileSync(join(ROUTES, file), 'utf8'));
  const names = module.staticExports.flatMap(({ entries }) =>
    entries.map((one) => one.exportName.name!),
  );
  const handlers = names.filter((name) => /^(load|[A-Z]+)$/.test(name));
  if (!names.includes('actions')) return handlers;

  let actions = program.body
    .flatMap((node) => (node.type === 'ExportNamedDeclaration' ? [node.declaration] : []))
    .flatMap((node) => (node?.type === 'VariableDeclaration' ? node.declarations : []))
    .find(({ id }) => id.type === 'Identifier' && id.name === 'actions')?.init;
  if (actions?.type === 'TSSatisfiesExpression') actions = actions.expression;

  const unlisted = new Error(`${file} must list its actions by name, so that each can be tried.`);
  if (actions?.type !== 'ObjectExpression') throw unlisted;
  for (const action of actions.properties) {
    if (action.type !== 'Property' || action.key.type !== 'Identifier') throw unlisted;
    handlers.push(action.key.name === 'default' ? '?' : `?/${action.key.name}`);
  }
  return handlers;
}
