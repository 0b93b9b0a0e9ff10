import { isComment, type Line } from './lines.ts';

export const STEP = 2;

interface Block {
  opener: string;
  indent: number;
}

/** These are a whole statement's worth: what follows them begins the next. */
const BARE_WORDS = new Set(['declare', 'begin', 'exception', 'else', 'loop']);
/** The word that ends the heading of each kind of block. */
const HEADING_ENDS = new Map([
  ...['if', 'elsif', 'when'].map((word) => [word, 'then'] as const),
  ...['for', 'foreach', 'while'].map((word) => [word, 'loop'] as const),
  ['case', 'when'],
]);

/**
 * Indents each line that begins a statement by the PL/pgSQL blocks around it. A statement's later
 * lines move as far as its first did, so they keep the shape that their author gave them.
 */
export function indentBlocks(lines: Line[]): Line[] {
  const blocks: Block[] = [];
  /** The word that ends the statement or heading under way. Undefined between statements. */
  let awaited: string | undefined;
  /** Open `case` expressions, whose `when` and `then` are not those of a block. */
  let cases = 0;
  let first = { indent: 0, shift: 0 };

  const indented = lines.map((line) => {
    let indent = Math.max(line.indent + first.shift, first.indent);
    for (const [place, { text }] of line.tokens.entries()) {
      if (text === '$$') {
        if (blocks.splice(0).length === 0) blocks.push({ opener: text, indent: 0 });
        if (place === 0) indent = 0;
        awaited = blocks.length > 0 ? undefined : ';';
        continue;
      }
      if (awaited === 'when' && text === 'when' && cases === 0) awaited = undefined;
      if (awaited) {
        if (text === ';') [awaited, cases] = [undefined, 0];
        else if (text === 'case') cases++;
        else if (text === 'end' && cases > 0) cases--;
        else if (text === awaited && cases === 0) awaited = undefined;
        continue;
      }
      const own = beginStatement(blocks, text, place === 0 ? undefined : indent);
      if (place === 0) {
        indent = own;
        first = { indent, shift: indent - line.indent };
      }
      // A directive or a label takes its line, with no semicolon.
      if (text === '#' || text === '<<') break;
      const isWhole = isComment(text) || (blocks.length > 0 && BARE_WORDS.has(text));
      if (!isWhole) awaited = HEADING_ENDS.get(text) ?? ';';
    }
    return { ...line, indent };
  });

  // A comment that stood level with the next line stays so, even if that one is an `elsif`.
  for (let place = lines.length - 2; place >= 0; place--) {
    const [line, next] = [indented[place], indented[place + 1]];
    const wasLevel = lines[place]?.indent === lines[place + 1]?.indent;
    if (line && next && wasLevel && isComment(line.tokens[0]?.text ?? ''))
      line.indent = next.indent;
  }
  return indented;
}

/**
 * Opens or closes the block that a statement's first word calls for, and gives the word's
 * indentation. `lineIndent` is given for a word in the middle of a line.
 */
function beginStatement(blocks: Block[], word: string, lineIndent?: number): number {
  const isIn = (opener: string): boolean => blocks.at(-1)?.opener === opener;
  if ((word === 'when' || word === 'end') && isIn('when')) blocks.pop();
  if (word === 'begin' && isIn('declare')) blocks.pop();
  const block = blocks.at(-1);
  if (!block) return 0;
  if (word === 'end' && !isIn('$$')) blocks.pop();
  if (['end', 'elsif', 'else', 'exception'].includes(word)) return block.indent;

  const isOutermost = isIn('$$') && ['declare', 'begin', '#', '<<'].includes(word);
  const indent = isOutermost ? 0 : (lineIndent ?? block.indent + STEP);
  if (BARE_WORDS.has(word) || HEADING_ENDS.has(word)) blocks.push({ opener: word, indent });
  return indent;
}
