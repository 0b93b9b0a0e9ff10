import type { Amount } from './amounts.ts';
import type { Award, Mention, RecipientRefusal, TipMessage } from './message.ts';
import { isName, type NameList, namesAfter, namesBefore } from './names.ts';
import { isBot, namesPerson, type Token } from './tokens.ts';

interface Keyed {
  key: string;
}

/** Someone named or replied to. There is no `mention` if the platform did not identify them. */
interface Candidate<Person> {
  mention?: Mention<Person>;
}

type Choice<Person> = Candidate<Person>[] | RecipientRefusal;

const GIVING_WORDS = new Set(['to', 'for', 'and', '&']);

/** Gives each amount its recipients. One that has none refuses them all. */
export function findAwards<Person extends Keyed>(
  tokens: readonly Token<Person>[],
  amounts: readonly Amount[],
  message: TipMessage<Person>,
): Award<Person>[] | RecipientRefusal {
  const firstBot = tokens.find(isBot);
  const address = message.address === 'command' ? undefined : firstBot;
  const stretch = (index: number): Token<Person>[] =>
    withoutAddress(
      tokens.slice(amounts[index - 1]?.end ?? 0, amounts[index]?.start),
      address,
      index,
    );

  const awards: Award<Person>[] = [];
  let unclaimed = stretch(0);
  for (const [index, { value }] of amounts.entries()) {
    const following = stretch(index + 1);
    const after = namesAfter(following);
    const choice =
      amounts.length === 1
        ? forOnlyAmount(unclaimed, following, message)
        : forOneOfSeveral(namesBefore(unclaimed), after, message.replyTo, tokens);
    const recipients = typeof choice === 'string' ? choice : identify(choice);
    if (typeof recipients === 'string') return recipients;
    awards.push({ amount: value, recipients });
    const lastClaimed = after.names.at(-1);
    unclaimed = following.slice(lastClaimed ? following.indexOf(lastClaimed) + 1 : 0);
  }
  return awards;
}

function forOnlyAmount<Person extends Keyed>(
  preceding: Token<Person>[],
  following: Token<Person>[],
  { replyTo, address }: TipMessage<Person>,
): Choice<Person> {
  const before = namesBefore(preceding);
  const after = namesAfter(following);
  const author = replyTo ? [{ mention: replyTo }] : [];
  const preferred = after.names.length > 0 ? after.names : author;
  if (preferred.length > 0) {
    // "/tip @ana 10" names Ana too plainly to pay someone else instead.
    if (address === 'command' && !covers(preferred, before.names)) return 'ambiguous_recipient';
    return after.names.length > 0 ? unlessRivalled(after, [...author, ...before.names]) : author;
  }
  if (before.names.length > 0 && before.fit !== 'unclear') return before.names;
  const names = [...preceding, ...following].filter(isName);
  if (names.length === 0) return 'no_recipient';
  return covers(names.slice(0, 1), names) ? names : 'ambiguous_recipient';
}

/** Each amount needs its own names, or "I have 40 $bren left" would pay the author replied to. */
function forOneOfSeveral<Person extends Keyed>(
  before: NameList<Person>,
  after: NameList<Person>,
  replyTo: Mention<Person> | undefined,
  tokens: readonly Token<Person>[],
): Choice<Person> {
  const hasNamesBefore = before.names.length > 0 && before.fit === 'firm';
  // In "@ana 10 $bren @raj 5 $bren", Raj is after one amount and before the other.
  if (hasNamesBefore) return after.names.length > 0 ? 'ambiguous_recipient' : before.names;
  if (after.names.length > 0) return unlessRivalled(after, before.names);
  const hasSomeone = replyTo ?? tokens.some(namesPerson);
  return hasSomeone ? 'ambiguous_recipient' : 'no_recipient';
}

function unlessRivalled<Person extends Keyed>(
  { names, fit }: NameList<Person>,
  rivals: Candidate<Person>[],
): Choice<Person> {
  return fit === 'firm' || (fit === 'loose' && covers(names, rivals))
    ? names
    : 'ambiguous_recipient';
}

/** Drops the mentions that only call the bot, and keeps those that try to tip it. */
function withoutAddress<Person>(
  stretch: Token<Person>[],
  address: Token<Person> | undefined,
  amountsBefore: number,
): Token<Person>[] {
  return stretch.filter((token, index) => {
    if (!isBot(token)) return true;
    if (amountsBefore === 0) return false;
    if (GIVING_WORDS.has(stretch[index - 1]?.text ?? '')) return true;
    return index === 0 && token !== address && namesAfter(stretch).names.every(isBot);
  });
}

function identify<Person extends Keyed>(chosen: Candidate<Person>[]): Person[] | RecipientRefusal {
  const people = new Map<string, Person>();
  for (const { mention } of chosen) {
    if (!mention) return 'no_recipient';
    if (mention.kind === 'bot') return 'bot_recipient';
    if (!people.has(mention.person.key)) people.set(mention.person.key, mention.person);
  }
  return [...people.values()];
}

/** Whether everyone in `others` is also in `group`. */
function covers(group: Candidate<Keyed>[], others: Candidate<Keyed>[]): boolean {
  const identity = ({ mention }: Candidate<Keyed>): string | undefined =>
    mention?.kind === 'person' ? `person ${mention.person.key}` : mention?.kind;
  const members = new Set(group.map(identity));
  return others.every((other) => members.has(identity(other)));
}
