import type { Gift, Grammar, Mention, Reading, Segment, TipMessage } from '#shared/tips/message.ts';
import { parseTip } from '#shared/tips/parse.ts';

export interface Person {
  key: string;
}

export const GRAMMAR: Grammar = {
  symbol: 'bren',
  values: ['integrity', 'teamwork', 'tenacity', 'creativity', 'optimism'],
};

export function mention(name: string): Mention<Person> {
  const key = name.toLowerCase();
  return key === 'bot' ? { kind: 'bot' } : { kind: 'person', person: { key } };
}

/** Marks each `@name` and nothing else, like a platform with no markup for code or links. */
export function segmentsOf(typed: string): Segment<Person>[] {
  return typed
    .split(/(?<![\w/])@(\w+)/)
    .map((part, index) => (index % 2 === 1 ? mention(part) : { kind: 'text', text: part }));
}

interface Setting extends Partial<Grammar> {
  address?: TipMessage<Person>['address'];
  replyTo?: string;
}

export function read(
  typed: string | Segment<Person>[],
  { address = 'mention', replyTo, ...grammar }: Setting = {},
) {
  const segments = typeof typed === 'string' ? segmentsOf(typed) : typed;
  const author = replyTo === undefined ? undefined : mention(replyTo);
  return parseTip({ segments, address, replyTo: author }, { ...GRAMMAR, ...grammar });
}

export function totalsOf(awards: Gift<Person>[]) {
  const totals: Record<string, number> = {};
  for (const { amount, recipients } of awards) {
    for (const { key } of recipients) totals[key] = (totals[key] ?? 0) + amount;
  }
  return totals;
}

/** What each person receives, or else the refusal's code, 'ask', 'hint' or 'none'. */
export function outcome(reading: Reading<Person>) {
  if (reading.kind === 'tip') return totalsOf(reading.awards);
  return reading.kind === 'refused' ? reading.code : reading.kind;
}
