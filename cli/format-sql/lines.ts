// Reads SQL as lines of tokens, and prints a line with regular spacing.

export interface Token {
  text: string;
  followsSpace: boolean;
}

export interface Line {
  /** In the source. */
  number: number;
  indent: number;
  followsBlank: boolean;
  tokens: Token[];
}

const VERBATIM = [
  /--.*\S|--|\/\*[^]*?\*\//,
  /e'(?:[^'\\]|\\[^]|'')*'|'(?:[^']|'')*'|"(?:[^"]|"")*"/,
  /\$(?<tag>[a-z_]\w*)\$[^]*?\$\k<tag>\$/,
];
/** `$$` opens a body of code after `as` or `do`. Anywhere else it opens a string. */
const BODY_MARK = /\$\$/;
const DOLLAR_STRING = /\$\$[^]*?\$\$/y;
const WORD = /(?<word>[\w\u0080-\uffff][\w$\u0080-\uffff]*)/;
const SYMBOL = /::|:=|(?:(?!--|\/\*)[-+*/<>=~!@#%^&|?])+|\S/;
const TOKEN = [...VERBATIM, BODY_MARK, WORD, SYMBOL].map(({ source }) => source).join('|');

const NO_SPACE_BEFORE = new Set([',', ';', ')', ']', '::']);
const NO_SPACE_AFTER = new Set(['(', '[', '::']);
const SPACE_AROUND = new Set(':= => = <> != < > <= >= || -> ->>'.split(' '));

export const isComment = (text: string): boolean => /^(--|\/\*)/.test(text);

export function readLines(source: string): Line[] {
  const pattern = new RegExp(`(?<gap>[ \\t\\r\\n]*)(?<text>${TOKEN})`, 'iy');
  const lines: Line[] = [];
  let [number, previous, isInBody] = [1, '', false];
  for (let match; (match = pattern.exec(source));) {
    let { gap = '', text = '', word } = match.groups ?? {};
    // Postgres folds only these letters.
    if (word) text = word.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    if (text === '$$' && (isInBody || previous === 'as' || previous === 'do')) {
      isInBody = !isInBody;
    } else if (text === '$$') {
      DOLLAR_STRING.lastIndex = match.index + gap.length;
      text = DOLLAR_STRING.exec(source)?.[0] ?? "'";
      pattern.lastIndex = DOLLAR_STRING.lastIndex;
    }
    const gapLines = gap.split('\n');
    number += gapLines.length - 1;
    if (text === "'" || text === '"') throw new Error(`Line ${number}: a quote is never closed.`);
    if (text.startsWith('/*') && text.includes('/*', 2)) {
      throw new Error(`Line ${number}: comments inside comments are not supported.`);
    }
    if (gapLines.length > 1 || lines.length === 0) {
      const followsBlank = gapLines.length > 2 && lines.length > 0;
      lines.push({ number, indent: gapLines.at(-1)?.length ?? 0, followsBlank, tokens: [] });
    }
    lines.at(-1)?.tokens.push({ text, followsSpace: gap !== '' });
    number += text.split('\n').length - 1;
    if (!isComment(text)) previous = text;
  }
  return lines;
}

function hasSpace(left: string, { text, followsSpace }: Token): boolean {
  if (isComment(text)) return true;
  if (NO_SPACE_BEFORE.has(text) || NO_SPACE_AFTER.has(left)) return false;
  return followsSpace || left === ',' || SPACE_AROUND.has(left) || SPACE_AROUND.has(text);
}

export function printLine({ indent, tokens }: Line): string {
  const printed = tokens.map((token, place) => {
    const left = tokens[place - 1];
    return left && hasSpace(left.text, token) ? ` ${token.text}` : token.text;
  });
  return ' '.repeat(indent) + printed.join('');
}
