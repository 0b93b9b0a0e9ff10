import { findAmounts } from './amounts.ts';
import { foldCase, plainCharacters } from './characters.ts';
import type { Grammar, Reading, TipMessage } from './message.ts';
import { readProse } from './prose.ts';
import { findAwards } from './recipients.ts';
import { isBot, type Token, tokenize } from './tokens.ts';

/**
 * Reads a message as a tip, by the grammar in docs/tipping.md. People with the same `key` are the
 * same person. Whether the sender may give the tip is for the database to decide.
 */
export function parseTip<Person extends { key: string }>(
  message: TipMessage<Person>,
  grammar: Grammar,
): Reading<Person> {
  const tokens = tokenize(readProse(message.segments), asToken(grammar.symbol));
  if (message.address === 'mention' && !tokens.some(isBot)) return { kind: 'none' };

  const isCommand = message.address === 'command';
  const amounts = findAmounts(tokens, isCommand);
  if (typeof amounts === 'string') return { kind: 'refused', code: amounts };
  if (amounts.length === 0) {
    return { kind: isCommand || tokens.some(({ kind }) => kind === 'symbol') ? 'hint' : 'none' };
  }

  const awards = findAwards(tokens, amounts, message);
  if (typeof awards === 'string') return { kind: 'refused', code: awards };
  return { kind: 'tip', awards, value: firstValue(tokens, grammar.values) };
}

function firstValue(tokens: readonly Token[], values: readonly string[]): string | null {
  const byHashtag = new Map(values.map((value) => [`#${asToken(value)}`, value]));
  const hashtag = tokens.find(({ kind, text }) => kind === 'hashtag' && byHashtag.has(text));
  return (hashtag && byHashtag.get(hashtag.text)) ?? null;
}

function asToken(setting: string): string {
  return foldCase(plainCharacters(setting));
}
