import { type Amount, findAmounts } from './amounts.ts';
import { findGifts, type GivenAmount } from './gifts.ts';
import { foldCase, plainCharacters } from './characters.ts';
import type { Grammar, Keyed, Reading, TipMessage } from './message.ts';
import { readProse } from './prose.ts';
import { judgeAmounts } from './stance/judge.ts';
import { isBot, namesPerson, tokenize } from './tokens.ts';
import { valueAmong } from './values.ts';
import { assignRoles } from './vocabulary.ts';

/**
 * Reads a message by the grammar in docs/community/tipping.md: finds its amounts, judges whether each is given
 * or only spoken of, and finds whom those that are given are for. Whether the sender may give the
 * tip is for the database to decide.
 *
 *     "love this 100 $bren", in a reply     a tip to the author
 *     "thanks for the 100 $bren"            nothing
 *     "@bot split 10 $bren @ana @raj"       a question: 5 each, or 10 each?
 */
export function parseTip<Person extends Keyed>(
  message: TipMessage<Person>,
  grammar: Grammar,
): Reading<Person> {
  const { address } = message;
  const symbol = foldCase(plainCharacters(grammar.symbol));
  const written = tokenize(readProse(message.segments), symbol);
  const isForBot = address === 'command' || address === 'private';
  const isCalled = isForBot || written.some(isBot);
  if (!isCalled && (address === 'mention' || !written.some(({ text }) => text.includes(symbol)))) {
    return { kind: 'none' };
  }

  const tokens = assignRoles(written);
  const bareFrom = isForBot ? 0 : isCalled ? tokens.findIndex(isBot) : Infinity;
  const amounts = findAmounts(tokens, symbol, bareFrom);
  const stances = judgeAmounts(tokens, amounts, { isCalled, isCommand: address === 'command' });
  const given = amounts.filter((_, index) => stances[index] !== 'talk');
  if (given.length === 0) return { kind: isCalled ? 'hint' : 'none' };

  const unprompted = isCalled ? {} : { unprompted: true as const };
  const unreadable = given.map(({ value }) => value).find((value) => typeof value === 'string');
  const found = unreadable ?? findGifts(tokens, given.filter(isReadable), message, isCalled);
  const isForNobody = !message.replyTo && !tokens.some(namesPerson);
  if (typeof found === 'string') {
    return isForNobody && !isCalled
      ? { kind: 'none' }
      : { kind: 'refused', code: found, ...unprompted };
  }

  const { options, isCertain } = found;
  const value = valueAmong(tokens, grammar.values);
  const [awards = []] = options;
  return isCertain && !stances.includes('doubt')
    ? { kind: 'tip', awards, value }
    : { kind: 'ask', options, value, ...unprompted };
}

function isReadable(amount: Amount): amount is Amount & GivenAmount {
  return typeof amount.value === 'number';
}
