import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import type { Settings } from '#shared/settings.ts';
import type { SamplePerson } from './sample-people.ts';

/** A small form that the bot opens for one person. */
export interface Form {
  title: string;
  fields: { name: string; label: string; value?: string; isRequired?: boolean }[];
  /** Takes what was typed, by the name of its field. */
  submit(values: Record<string, string>): Promise<Feedback | void>;
}

/** What only the person who pressed gets back. It is no message, so it is in no transcript. */
export interface Feedback {
  /** A toast. */
  note?: string;
  form?: Form;
}

/** Anyone who sees a button can press it. To refuse as the platform's own client would, throw ImpossibleAct. */
export interface Button {
  /** No two on one message are the same. */
  label: string;
  press(person: SamplePerson): Promise<Feedback | void>;
}

/** A button that only opens an address. */
export interface LinkButton {
  label: string;
  url: string;
}

/** An entry in the menu of every message. */
export interface MessageAction {
  label: string;
  run(person: SamplePerson, lineId: string): Promise<Feedback | void>;
}

/** A message as it is now. One that the bot edits keeps its id, and changes in place. */
export interface Line {
  id: string;
  author: string;
  isBot: boolean;
  text: string;
  replyTo?: string;
  reactions: string[];
  buttons?: (Button | LinkButton)[];
  /** The paths of the site's cards that it embeds. */
  cards?: string[];
  /** A private reply, and the name of the one person who would see it. */
  onlyFor?: string;
}

/** The words that the suggestions are made from. */
export interface Vocabulary {
  bot: string;
  symbol: string;
  friend: string;
  /** A second name, for a message that could be two different tips. */
  otherFriend: string;
  value: string;
}

/** What a link to a platform's own app opens: words that are ready to send, or a page of the site in a post. */
export type LinkTarget = { draft: string; person?: SamplePerson } | { embed: string };

/** A place to talk on one of the stand-ins. What is said there reaches Bren as a webhook. */
export interface Room {
  id: string;
  label: string;
  platform: ChatPlatform;
  hint: string;
  /** The bot's name here, if it is not the first of the community's. */
  botName?: (settings: Settings) => string;
  suggestions(words: Vocabulary): string[];
  say(person: SamplePerson, text: string, replyTo?: string): Promise<unknown>;
  /** Takes a link that starts with the definition's `linkVariable`. Undefined if it does not lead here. */
  follow?(link: URL): LinkTarget | undefined;
  actions?: MessageAction[];
  /** Oldest first. */
  lines(viewer: SamplePerson): Line[] | Promise<Line[]>;
}
