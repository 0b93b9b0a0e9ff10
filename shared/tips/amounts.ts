import type { AmountRefusal } from './message.ts';
import { readNumber } from './numbers.ts';
import { namesPerson, type Token } from './tokens.ts';

/** A number token that is meant as an amount. With its symbol, it covers `start` to `end`. */
interface Place {
  index: number;
  start: number;
  end: number;
}

export interface Amount extends Place {
  value: number;
}

const JOINING_WORDS = new Set(['to', 'and', 'each']);
/** After a number, any other word may be the thing it counts, as in "3 days". */
const UNCOUNTED_WORDS = new Set([...JOINING_WORDS, 'for', 'thanks', 'thank', 'thx', 'points']);

/** Every amount in the message, in order. One that cannot be read refuses them all. */
export function findAmounts(
  tokens: readonly Token[],
  isCommand: boolean,
): Amount[] | AmountRefusal {
  const marked = besideSymbol(tokens);
  if (typeof marked === 'string') return marked;
  if (!isCommand && dropsSymbol(tokens, marked)) return 'ambiguous_amount';
  const bare = isCommand ? withoutSymbol(tokens, marked) : [];
  if (typeof bare === 'string') return bare;

  const amounts: Amount[] = [];
  for (const place of [...marked, ...bare].sort((a, b) => a.index - b.index)) {
    const value = readNumber(tokens, place.index);
    if (typeof value === 'string') return value;
    // Two amounts that touch: "$bren 10 $bren", "/tip 10 20".
    if (place.start <= (amounts.at(-1)?.end ?? -1)) return 'ambiguous_amount';
    amounts.push({ ...place, value });
  }
  return amounts;
}

function besideSymbol(tokens: readonly Token[]): Place[] | 'ambiguous_amount' {
  const places: Place[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token.kind !== 'symbol') continue;
    const next = tokens[at + 1];
    if (tokens[at - 1]?.kind === 'number') {
      if (next?.kind === 'number') return 'ambiguous_amount';
      places.push({ index: at - 1, start: at - 1, end: at + 1 });
    } else if (next?.kind === 'number') {
      // "$bren $5" is a price, and in "bren 2 is out" the symbol is only the subject.
      const isTalk = /^\$\d/.test(next.text) || (token.text[0] !== '$' && counts(tokens, at + 1));
      if (!isTalk) places.push({ index: at + 1, start: at, end: at + 2 });
    }
  }
  return places;
}

/** Paying only Ana for "10 $bren @ana and 5 to @raj" would look as if both had been paid. */
function dropsSymbol(tokens: readonly Token[], marked: Place[]): boolean {
  const firstEnd = marked[0]?.end ?? tokens.length;
  return tokens.some((token, index) => {
    if (index < firstEnd || token.kind !== 'number' || !precedesName(tokens, index)) return false;
    const previous = tokens[index - 1];
    return namesPerson(previous) || ['and', '&', ',', '\n'].includes(previous?.text ?? '');
  });
}

/** A command starts with amounts and names. From its first other word on, it gives the reason. */
function withoutSymbol(tokens: readonly Token[], marked: Place[]): Place[] | 'ambiguous_amount' {
  const taken = new Set(marked.map((place) => place.index));
  const firstWord = tokens.findIndex(
    ({ kind, text }) => kind === 'word' && !JOINING_WORDS.has(text),
  );
  const inReason = (index: number): boolean => firstWord !== -1 && index > firstWord;
  const numbers = [...tokens.keys()].filter(
    (index) =>
      tokens[index]?.kind === 'number' && !taken.has(index) && !isOtherMoney(tokens, index),
  );

  const [first] = numbers;
  if (first === undefined) return [];
  if (marked.length === 0 && inReason(first)) return [];
  if (marked.length === 0 && counts(tokens, first)) {
    // "/tip 10 great work" is an amount only because no other number could be.
    return numbers.length === 1 ? [alone(first)] : 'ambiguous_amount';
  }
  const free = numbers.filter((index) => !counts(tokens, index));
  // "/tip 10 @ana for the docs, 5 @raj" may or may not hold a second tip.
  if (free.some((index) => inReason(index) && touchesName(tokens, index)))
    return 'ambiguous_amount';
  return free.filter((index) => !inReason(index)).map(alone);
}

function alone(index: number): Place {
  return { index, start: index, end: index + 1 };
}

function counts(tokens: readonly Token[], index: number): boolean {
  const next = tokens[index + 1];
  return next?.kind === 'word' && /^\p{L}/u.test(next.text) && !UNCOUNTED_WORDS.has(next.text);
}

function isOtherMoney(tokens: readonly Token[], index: number): boolean {
  return [tokens[index - 1], tokens[index + 1]].some(
    (token) => token?.kind === 'word' && token.text.startsWith('$'),
  );
}

function touchesName(tokens: readonly Token[], index: number): boolean {
  return namesPerson(tokens[index - 1]) || precedesName(tokens, index);
}

function precedesName(tokens: readonly Token[], index: number): boolean {
  const isLed = ['to', 'for'].includes(tokens[index + 1]?.text ?? '');
  return namesPerson(tokens[index + (isLed ? 2 : 1)]);
}
