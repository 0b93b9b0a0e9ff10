/** The most that one amount can be. */
export const MAX_AMOUNT = 1_000_000_000;

/** Someone whom the platform has identified. 'bot' is Bren's own bot. */
export type Mention<Person> = { kind: 'person'; person: Person } | { kind: 'bot' };

/** 'opaque' stands for what the platform marks as code, a quotation or a link. */
export type Segment<Person> = Mention<Person> | { kind: 'text'; text: string } | { kind: 'opaque' };

export interface TipMessage<Person> {
  segments: Segment<Person>[];
  /**
   * - 'mention': counts only if it mentions the bot.
   * - 'command': the text after the command word; the symbol is optional.
   * - 'open': needs no mention, as on Farcaster or in a private chat.
   */
  address: 'mention' | 'command' | 'open';
  replyTo?: Mention<Person>;
}

/** The community's settings that decide how a message reads. */
export interface Grammar {
  symbol: string;
  values: readonly string[];
}

/** Each recipient gets the whole amount. Nobody is in one award twice, but may be in several. */
export interface Award<Person> {
  amount: number;
  recipients: Person[];
}

export type AmountRefusal = 'bad_amount' | 'ambiguous_amount';
export type RecipientRefusal = 'no_recipient' | 'ambiguous_recipient' | 'bot_recipient';
export type GrammarRefusal = AmountRefusal | RecipientRefusal;

export type Reading<Person> =
  /** Not for the bot, or no talk of the symbol. */
  | { kind: 'none' }
  /** A command or talk of the symbol, with no amount. An 'open' message can give this too. */
  | { kind: 'hint' }
  | { kind: 'refused'; code: GrammarRefusal }
  | { kind: 'tip'; awards: Award<Person>[]; value: string | null };
