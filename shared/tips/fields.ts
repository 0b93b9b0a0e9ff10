// Reads a tip whose amount and reason come in fields of their own, so that neither can change the other.
import { findAmounts } from './amounts.ts';
import { foldCase, plainCharacters } from './characters.ts';
import type { AmountRefusal, Grammar } from './message.ts';
import { readProse } from './prose.ts';
import { type Token, tokenize } from './tokens.ts';
import { valueAmong } from './values.ts';
import { assignRoles } from './vocabulary.ts';

const symbolOf = ({ symbol }: Grammar): string => foldCase(plainCharacters(symbol));

function tokensOf(text: string, grammar: Grammar): Token[] {
  return tokenize(readProse([{ kind: 'text', text }]), symbolOf(grammar));
}

/** One amount as a message may write it, such as "1,250", "2k" or "10 $bren", and nothing else. */
export function readAmountField(text: string, grammar: Grammar): number | AmountRefusal {
  // At the start of a text, the "- " of "- 5" would be dropped as a list's bullet.
  const tokens = assignRoles(tokensOf(`= ${text.trim()}`, grammar).slice(1));
  const [amount] = findAmounts(tokens, symbolOf(grammar), 0);
  if (typeof amount?.value === 'string') return amount.value;
  const isAll = amount?.start === 0 && amount.end === tokens.length;
  return isAll && !amount.isOdd ? amount.value : 'bad_amount';
}

export function readValueField(reason: string, grammar: Grammar): string | null {
  return valueAmong(tokensOf(reason, grammar), grammar.values);
}
