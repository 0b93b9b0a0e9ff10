import type { Token } from './tokens.ts';

/** The names next to an amount. */
export interface NameList<Person> {
  names: Token<Person>[];
  /**
   * - 'firm': joined to the amount, and to each other, as the grammar says.
   * - 'loose': probably meant, so they count only when nobody else could be.
   * - 'unclear': some of the names may not belong to the list.
   */
  fit: 'firm' | 'loose' | 'unclear';
}

const LEADS = new Set(['to', 'each', ',', '\n']);
const JOINERS = new Set(['to', 'and', '&', '+', ',', '\n']);
const LOOSE_WORDS = new Set(['for', 'or', 'and', 'also', 'plus']);
const CLAUSE_ENDS = new Set(['.', '!', '?', ';', '…', '(']);

export function isName(token: Token): boolean {
  return token.kind === 'name';
}

/** The list that starts `tokens`, which follow an amount. */
export function namesAfter<Person>(tokens: readonly Token<Person>[]): NameList<Person> {
  const names: Token<Person>[] = [];
  let fit: NameList<Person>['fit'] = 'firm';
  let gap: Token[] = [];
  // How many names came before the last line break in the list.
  let namesAbove: number | undefined;

  for (const [index, token] of tokens.entries()) {
    if (!isName(token)) {
      if (!mayJoin(token)) break;
      gap.push(token);
      continue;
    }
    const isFirst = names.length === 0;
    const isFirm = gap.every(isFirst ? leads : ({ text }) => JOINERS.has(text));
    // In "for @ana's talk" the name is part of the reason.
    if (!isFirm && isPossessive(token)) break;
    if (gap.some(({ kind }) => kind === 'newline')) namesAbove = names.length;
    // A new line such as "@raj can you look?" speaks to him, and may not tip him.
    const next = tokens[index + 1];
    const isSpokenTo = namesAbove !== undefined && next?.kind === 'word' && !mayJoin(next);

    if (!isFirm || isPossessive(token)) fit = isFirst ? 'loose' : 'unclear';
    if (isSpokenTo && fit !== 'unclear') fit = namesAbove === 0 ? 'loose' : 'unclear';
    names.push(token);
    gap = [];
  }
  return { names, fit };
}

/** The list that ends `tokens`, which come before an amount. */
export function namesBefore<Person>(tokens: readonly Token<Person>[]): NameList<Person> {
  const last = tokens.findLastIndex(isName);
  const gap = tokens.slice(last + 1);
  if (last === -1 || gap.some(({ kind }) => kind === 'word' || kind === 'number')) {
    return { names: [], fit: 'firm' };
  }
  const outside = tokens.findLastIndex(
    (token, index) => index < last && !isName(token) && !JOINERS.has(token.text),
  );
  const earlier = tokens.slice(0, outside + 1);
  const names = tokens.slice(outside + 1).filter(isName);
  const rival = earlier.findLastIndex(isName);
  // Neither "@ana or @raj 10 $bren" nor "@ana helped @raj. 10 $bren" says whom it thanks.
  const hasRival = rival !== -1 && (gap.length > 0 || earlier.slice(rival + 1).every(mayJoin));
  if (hasRival || names.some(isPossessive)) return { names, fit: 'unclear' };
  const isSameClause = !gap.some(({ kind, text }) => kind === 'newline' || CLAUSE_ENDS.has(text));
  return { names, fit: isSameClause ? 'firm' : 'loose' };
}

function leads({ kind, text }: Token): boolean {
  return kind === 'hashtag' || LEADS.has(text);
}

function mayJoin(token: Token): boolean {
  if (token.kind === 'mark') return !CLAUSE_ENDS.has(token.text);
  return leads(token) || LOOSE_WORDS.has(token.text);
}

function isPossessive({ text }: Token): boolean {
  return text.endsWith("'s");
}
