// Formats SQL as gofmt formats Go: it sets case, spacing and indentation, and keeps the author's
// line breaks, adding one only to a line that is too long. It changes nothing inside a literal.
//
// The ready-made formatters do not fit PL/pgSQL. prettier-plugin-sql-cst 0.22 cannot parse `elsif`
// or `get diagnostics`, and pgFormatter 5.5 indents the clauses after a subquery wrongly.
import type { Plugin } from 'prettier';
import { indentBlocks } from './indent.ts';
import { printLine, readLines } from './lines.ts';
import { wrapLine } from './wrap.ts';

export function formatSql(source: string, width: number): string {
  const lines = indentBlocks(readLines(source));
  const wrapped = lines.flatMap((line) => wrapLine(line, width));
  const text = wrapped
    .map((line) => `${line.followsBlank ? '\n' : ''}${printLine(line)}\n`)
    .join('');
  // A new line may begin a statement, which then needs its block's indentation.
  return wrapped.length > lines.length ? formatSql(text, width) : text;
}

export default {
  languages: [{ name: 'SQL', parsers: ['sql'], extensions: ['.sql'] }],
  parsers: {
    sql: {
      astFormat: 'sql',
      parse: (source, { printWidth }) => ({ text: formatSql(source, printWidth) }),
      locStart: () => 0,
      locEnd: () => 0,
    },
  },
  printers: { sql: { print: ({ node }) => node.text } },
} satisfies Plugin<{ text: string }>;
