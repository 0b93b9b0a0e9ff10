// Rewrites platforms/slack/text/emoji.generated.ts from emoji-datasource, whose names Slack uses. The
// package is too large to install for one table, so give the path of its emoji.json:
//   node platforms/slack/operator/generate-emoji.ts path/to/emoji.json
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '#cli/lib/errors.ts';
import { ROOT } from '#cli/lib/paths.ts';

const [source] = process.argv.slice(2);
if (!source) throw new CliError("Give the path of emoji-datasource's emoji.json.");

const emoji = JSON.parse(readFileSync(source, 'utf8')) as {
  unified: string;
  short_names: string[];
}[];
const rows = emoji.map(({ unified, short_names: names }) => {
  const codePoints = unified.split('-').map((hex) => parseInt(hex, 16));
  return [String.fromCodePoint(...codePoints), ...names].join(' ');
});

writeFileSync(
  join(ROOT, 'platforms/slack/text/emoji.generated.ts'),
  [
    '// Made by platforms/slack/operator/generate-emoji.ts from emoji-datasource (MIT, (c) 2013 Cal Henderson).',
    '/** Each emoji followed by its names, with a comma before the next. */',
    `export const EMOJI_TABLE: string =\n  '${rows.join(',')}';\n`,
  ].join('\n'),
);
