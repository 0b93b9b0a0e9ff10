import { STEP } from './indent.ts';
import { printLine, type Line, type Token } from './lines.ts';

/** Clauses that line up under the start of their statement. */
const CLAUSES = new Set(
  'select from where group order having limit union values returning returns language'.split(' '),
);
const JOIN_KINDS = new Set(['left', 'right', 'full', 'cross', 'inner']);
const PHRASES = new Set('on using for check references set when else or'.split(' '));
const LINKS = new Set('|| = <> as is default'.split(' '));
/** The next word belongs to these, as in `for select` and `distinct from`. */
const BINDING = new Set('. for distinct union all except intersect grant'.split(' '));
/** A line that starts with one of these heads a statement or a clause, and its rest goes deeper. */
const HEADS =
  /^(if|elsif|for|when|perform|return|select|from|where|set|values|on|into|group|order)$/;
/** A break that leaves less of a line than this share is a last resort. */
const SHORTEST_SHARE = 0.25;

interface Break {
  /** The token that begins the new line. */
  place: number;
  indent: number;
  cost: number;
}

/** A literal that spans lines counts as far as its first line break. */
const widthOf = (line: Line): number => printLine(line).split('\n', 1).join('').length;

/** Breaks a line that is too long: in as few brackets as possible, and then as late as possible. */
export function wrapLine(line: Line, width: number): Line[] {
  if (widthOf(line) <= width) return [line];
  const comment = line.tokens.at(-1);
  if (comment?.text.startsWith('--')) return wrapComment(line, comment, width);

  const best = breaksOf(line, width).reduce<Break | undefined>(
    (least, next) => (least && least.cost < next.cost ? least : next),
    undefined,
  );
  if (!best)
    throw new Error(
      `Line ${line.number} is over ${width} columns. Split its string into two, on a line each.`,
    );
  const rest = { ...line, indent: best.indent, followsBlank: false };
  return [
    { ...line, tokens: line.tokens.slice(0, best.place) },
    ...wrapLine({ ...rest, tokens: line.tokens.slice(best.place) }, width),
  ];
}

function breaksOf(line: Line, width: number): Break[] {
  const words = line.tokens.map(({ text }) => text);
  const breaks: Break[] = [];
  let depth = 0;
  for (let place = 1; place < words.length; place++) {
    const kept = widthOf({ ...line, tokens: line.tokens.slice(0, place) });
    if (kept > width) break;
    if (['(', '[', 'case'].includes(words[place - 1] ?? '')) depth++;
    if ([')', ']', 'end'].includes(words[place - 1] ?? '')) depth--;
    const rank = rankOf(words, place);
    if (rank === undefined) continue;
    const isLevel = depth <= 0 && linesUp(words, place, rank);
    const isShort = kept - line.indent < width * SHORTEST_SHARE;
    const cost = depth * 5 + rank + (isShort ? 20 : 0);
    breaks.push({ place, indent: line.indent + (isLevel ? 0 : STEP), cost });
  }
  return breaks;
}

/** Whether the rest of a line is the next of a series, and so starts in the same column. */
function linesUp(words: string[], place: number, rank: number): boolean {
  const [first = ''] = words;
  if (rank === 0) return !['if', 'elsif', 'for'].includes(first);
  if (words[place - 1] === ',')
    return !HEADS.test(first) && !words.slice(0, place).includes('select');
  return words[place] === first;
}

/** How much a break before this token hurts the reader. Undefined where there may be none. */
function rankOf(words: string[], place: number): number | undefined {
  const [before = '', word = '', after] = words.slice(place - 1, place + 2);
  if (BINDING.has(before)) return undefined;
  if (before === '(') return word === ')' ? undefined : 4;
  if (CLAUSES.has(word) || before === ';') return 0;
  if (word === 'join' ? !JOIN_KINDS.has(before) : JOIN_KINDS.has(word) && after === 'join')
    return 0;
  if (PHRASES.has(word)) return 1;
  if (word === 'and') return words.slice(0, place).slice(-4).includes('between') ? undefined : 2;
  // In `'key', value` pairs, a key stays with its value.
  if (before === ',') return words[place - 2]?.startsWith("'") && !word.startsWith("'") ? 9 : 3;
  if (LINKS.has(word)) return 4;
  if (word.startsWith("'") && !before.startsWith("'") && before !== '&') {
    return /^[bxn]$/.test(before) ? undefined : 12;
  }
  return undefined;
}

/** A comment after code moves above it. One on its own line is broken between words. */
function wrapComment(line: Line, comment: Token, width: number): Line[] {
  const below = { ...line, followsBlank: false };
  if (line.tokens.length > 1) {
    return [
      { ...line, tokens: [comment] },
      { ...below, tokens: line.tokens.slice(0, -1) },
    ];
  }
  const cut = comment.text.lastIndexOf(' ', width - line.indent);
  if (cut <= '-- '.length) return [line];
  return [
    { ...line, tokens: [{ ...comment, text: comment.text.slice(0, cut) }] },
    { ...below, tokens: [{ ...comment, text: `--${comment.text.slice(cut)}` }] },
  ];
}
