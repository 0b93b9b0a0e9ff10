import { foldAccents, foldCase, plainCharacters } from './characters.ts';
import type { Token } from './tokens.ts';

function fold(word: string): string {
  return foldCase(plainCharacters(word));
}

/** The first of `words` that is a community value, whatever its case and accents, as the settings spell it. */
export function findValue(words: readonly string[], values: readonly string[]): string | null {
  const exact = new Map(values.map((value) => [fold(value), value]));
  const unaccented = new Map(values.map((value) => [foldAccents(fold(value)), value]));
  for (const word of words.map(fold)) {
    const value = exact.get(word) ?? unaccented.get(foldAccents(word));
    if (value) return value;
  }
  return null;
}

/** The first hashtag that is a community value. */
export function valueAmong(tokens: readonly Token[], values: readonly string[]): string | null {
  const hashtags = tokens.filter(({ kind }) => kind === 'hashtag').map(({ text }) => text.slice(1));
  return findValue(hashtags, values);
}
