import { jsonKeyFinder, usesJson } from './json-keys.ts';
import type { Catalogue, SqlFunction, SqlType } from './sql-functions.ts';

/** What postgres.js takes and gives for each type. A function that takes any other is left out. */
const SCALARS: Record<string, { takes: string; gives: string }> = {
  bool: { takes: 'boolean', gives: 'boolean' },
  date: { takes: 'string', gives: 'Date | null' },
  inet: { takes: 'string', gives: 'string | null' },
  int4: { takes: 'number', gives: 'number | null' },
  int8: { takes: 'number | string', gives: 'string | null' },
  interval: { takes: 'string', gives: 'string | null' },
  jsonb: { takes: 'unknown', gives: 'unknown' },
  numeric: { takes: 'number | string', gives: 'string | null' },
  text: { takes: 'string', gives: 'string | null' },
  timestamptz: { takes: 'string', gives: 'Date | null' },
  uuid: { takes: 'string', gives: 'string | null' },
  void: { takes: 'never', gives: 'void' },
};

const union = (words: string[]): string => words.map((word) => `'${word}'`).join(' | ') || 'never';

function scalarOf({ name, labels }: SqlType): (typeof SCALARS)[string] | undefined {
  return labels.length > 0 ? { takes: union(labels), gives: union(labels) } : SCALARS[name];
}

function signatureOf({ arguments: given, returns, returnsSet }: SqlFunction): string | undefined {
  if (returns.name === 'trigger' || returnsSet || !given.every(({ type }) => scalarOf(type)))
    return undefined;
  const list = given.map(({ name, type, isOptional }) => {
    const label = name.replace(/^p_/, '');
    const takes =
      type.name === 'jsonb' ? `JsonParameter<'${label}'>` : `${scalarOf(type)?.takes} | null`;
    return `${name}${isOptional ? '?' : ''}: ${takes}`;
  });
  return `{ arguments: [${list.join(', ')}]; returns: ${scalarOf(returns)?.gives ?? 'unknown'} }`;
}

/** One line for each name. Overloads become a union. */
function members(
  functions: SqlFunction[],
  typeOf: (one: SqlFunction) => string | undefined,
): string[] {
  return [...Map.groupBy(functions, ({ name }) => name)].flatMap(([name, overloads]) => {
    const types = overloads.flatMap((one) => typeOf(one) ?? []);
    return types.length > 0 ? [`  ${name}: ${types.join(' | ')};`] : [];
  });
}

/** The types that shared/database/calls.ts builds on. */
export function renderCallTypes(catalogue: Catalogue): string {
  const keysOf = jsonKeyFinder(catalogue);
  const inSchema = (name: string): SqlFunction[] =>
    catalogue.functions.filter(({ schema }) => schema === name);
  const keys = (schema: string): string[] =>
    members(inSchema(schema).filter(usesJson), (one) => union(keysOf(one)));
  const interfaces = {
    BrenFunctions: members(inSchema('bren'), signatureOf),
    BrenJsonKeys: keys('bren'),
    PublicJsonKeys: keys('public'),
  };
  return [
    'export interface JsonParameter<Name> {\n  parameter: Name;\n}\n',
    ...Object.entries(interfaces).map(([name, lines]) =>
      [`export interface ${name} {`, ...lines, '}\n'].join('\n'),
    ),
  ].join('\n');
}
