/** The most that one amount can be. */
export const MAX_AMOUNT = 1_000_000_000;

/** People with the same key are the same person. */
export interface Keyed {
  key: string;
}

/** Someone whom the platform has identified. 'bot' is Bren's own bot. */
export type Mention<Person> = { kind: 'person'; person: Person } | { kind: 'bot' };

/** 'opaque' stands for what the platform marks as code, a quotation or a link. */
export type Segment<Person> = Mention<Person> | { kind: 'text'; text: string } | { kind: 'opaque' };

export interface TipMessage<Person> {
  segments: Segment<Person>[];
  /**
   * - 'mention': counts only if it mentions the bot, as in a group.
   * - 'open': a plain tip counts without a mention, as on Farcaster.
   * - 'private': all of it is said to the bot.
   * - 'command': the text after the command word.
   */
  address: 'mention' | 'open' | 'private' | 'command';
  replyTo?: Mention<Person>;
  /** False in a reply to oneself or to a bot, whose author is then no rival to anyone named. */
  isAuthorTippable?: boolean;
}

/** The community's settings that decide how a message reads. */
export interface Grammar {
  symbol: string;
  values: readonly string[];
}

/** Each recipient gets the whole amount. Nobody is in one gift twice, but may be in several. */
export interface Gift<Person> {
  amount: number;
  recipients: Person[];
}

export type AmountRefusal = 'bad_amount' | 'ambiguous_amount';
export type RecipientRefusal = 'no_recipient' | 'ambiguous_recipient' | 'bot_recipient';
export type GrammarRefusal = AmountRefusal | RecipientRefusal;

/** `unprompted` marks a reply to someone who did not call the bot, and so may not want one. */
export type Reading<Person> =
  /** Pay: plainly a gift. */
  | { kind: 'tip'; awards: Gift<Person>[]; value: string | null }
  /** Ask: each option is a whole tip that the message may mean, the likeliest first. */
  | { kind: 'ask'; options: Gift<Person>[][]; value: string | null; unprompted?: true }
  /** Answer: meant as a tip, and it cannot be one. */
  | { kind: 'refused'; code: GrammarRefusal; unprompted?: true }
  /** Answer: the bot was called, and it is no tip. */
  | { kind: 'hint' }
  /** Ignore. */
  | { kind: 'none' };
