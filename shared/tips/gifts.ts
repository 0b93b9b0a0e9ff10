// Gives each amount its recipients, and makes whole tips of them.
import type { Amount } from './amounts.ts';
import { isPause, trimStart } from './clauses.ts';
import type { Gift, Keyed, RecipientRefusal, TipMessage } from './message.ts';
import { namesAfter, namesBefore } from './names.ts';
import { type Candidate, type Choice, chooseRecipients, saysForYou } from './recipients.ts';
import { isBot, isWord, namesPerson, type Token } from './tokens.ts';
import { is } from './vocabulary.ts';

export type GivenAmount = Pick<Amount, 'start' | 'end'> & { value: number };

/** Each option is a whole tip, the likeliest first. When it is certain, there is one. */
export interface Options<Person> {
  options: Gift<Person>[][];
  isCertain: boolean;
}

const MAX_OPTIONS = 3;

/**
 * Where each amount's share of the message begins. Going backwards settles a name between two amounts:
 * in "@ana 10 @raj 5" the 5 has nobody after it, so it takes Raj, and that leaves Ana for the 10.
 */
function findStarts(tokens: readonly Token[], amounts: readonly GivenAmount[]): number[] {
  const starts = amounts.map(() => 0);
  const isNamesFirst = namesBefore(tokens.slice(0, amounts[0]?.start)).names.length > 0;
  for (let index = amounts.length - 1; index > 0; index--) {
    const { start, end } = amounts[index] as GivenAmount;
    const from = amounts[index - 1]?.end ?? 0;
    const between = tokens.slice(from, start);
    const after = tokens.slice(end, starts[index + 1]);
    const preceding = namesBefore(between);
    const opensLine = between[preceding.start - 1]?.kind === 'newline' && isNamesFirst;

    const hasOwn =
      (saysForYou(after) || namesAfter(after).names.length > 0) &&
      !(opensLine && after[0]?.kind === 'newline');
    const lastName = between.findLastIndex(namesPerson);
    const lastPause = between.findLastIndex(isPause);
    const clauseStart = lastPause === -1 ? lastName + 1 : lastPause + 1;
    const own = preceding.names.length > 0 ? preceding.start : clauseStart;
    starts[index] = from + (hasOwn ? Math.max(lastName, lastPause) + 1 : own);
  }
  return starts;
}

function identify<Person extends Keyed>(group: Candidate<Person>[]): Person[] | RecipientRefusal {
  const people = new Map<string, Person>();
  for (const { mention } of group) {
    if (!mention) return 'no_recipient';
    if (mention.kind === 'bot') return 'bot_recipient';
    if (!people.has(mention.person.key)) people.set(mention.person.key, mention.person);
  }
  return [...people.values()];
}

/** The gifts that one amount may be, or why its likeliest recipients cannot have it. */
function giftsOf<Person extends Keyed>(
  amount: number,
  { groups, maySplit }: Choice<Person>,
): Gift<Person>[] | RecipientRefusal {
  const found = groups.map(identify);
  const gifts = found
    .filter((people) => typeof people !== 'string')
    .map((recipients) => ({ amount, recipients }));
  const [likeliest] = gifts;
  if (!likeliest) return found.find((people) => typeof people === 'string') ?? 'no_recipient';
  const share = Math.floor(amount / likeliest.recipients.length);
  return maySplit && share > 0 ? [{ ...likeliest, amount: share }, ...gifts] : gifts;
}

/** Whether a gift may be meant in place of the one before: "or 10 to @raj", "10 @ana, sorry 20 @ana". */
function replaces(gift: Gift<Keyed>, earlier: Gift<Keyed>, between: readonly Token[]): boolean {
  const opener = between.findLast(isWord);
  if (is(opener, 'or')) return true;
  const keys = new Set(earlier.recipients.map(({ key }) => key));
  const isAside = trimStart(between, (token) => !isPause(token)).some(
    (token) => isWord(token) && !is(token, 'and', 'also'),
  );
  return isAside && gift.recipients.some(({ key }) => keys.has(key));
}

export function findGifts<Person extends Keyed>(
  tokens: readonly Token<Person>[],
  amounts: readonly GivenAmount[],
  { replyTo, isAuthorTippable = true, address }: TipMessage<Person>,
  isCalled: boolean,
): Options<Person> | RecipientRefusal {
  const starts = findStarts(tokens, amounts);
  const isTippable = replyTo?.kind === 'person' && isAuthorTippable;
  const namesAnyone = tokens.some(namesPerson);
  const authors = replyTo && (isTippable || !namesAnyone) ? [{ mention: replyTo }] : [];

  const possible: Gift<Person>[][] = [];
  let isCertain = true;
  for (const [index, { start, end, value }] of amounts.entries()) {
    const before = tokens.slice(starts[index], start);
    const after = tokens.slice(end, starts[index + 1]);
    const choice = chooseRecipients({ before, after, authors, isCalled });
    const isNameless = ![...before, ...after].some(namesPerson);
    // The bot is called already, so a second mention in a name's place tries to tip it.
    if (isNameless && isBot(after[0]) && (address === 'command' || before.some(isBot)))
      return 'bot_recipient';
    const gifts = giftsOf(value, choice);
    if (gifts === 'no_recipient' && isNameless && namesAnyone) return 'ambiguous_recipient';
    if (typeof gifts === 'string') return gifts;
    possible.push(gifts);
    // One of several amounts goes to the author only if it says so.
    isCertain &&= choice.isCertain && !(amounts.length > 1 && isNameless && !saysForYou(after));
  }

  const likeliest = possible.map(([gift]) => gift as Gift<Person>);
  const rival = likeliest.findIndex((gift, index) => {
    const [earlier, from, to] = [
      likeliest[index - 1],
      amounts[index - 1]?.end,
      amounts[index]?.start,
    ];
    return earlier !== undefined && replaces(gift, earlier, tokens.slice(from, to));
  });
  if (rival !== -1) {
    return {
      options: [likeliest.toSpliced(rival - 1, 1), likeliest.toSpliced(rival, 1), likeliest],
      isCertain: false,
    };
  }

  const doubtful = possible.findIndex((gifts) => gifts.length > 1);
  const others = (possible[doubtful] ?? [])
    .slice(1, MAX_OPTIONS)
    .map((gift) => likeliest.with(doubtful, gift));
  return { options: [likeliest, ...others], isCertain };
}
