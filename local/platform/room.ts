import type { ChatPlatform } from '#shared/platforms/names.generated.ts';
import type { Settings } from '#shared/settings.ts';
import type { SamplePerson } from './sample-people.ts';

export interface Line {
  id: string;
  author: string;
  isBot: boolean;
  text: string;
  replyTo?: string;
  reactions: string[];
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
  value: string;
}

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
  /** Oldest first. */
  lines(viewer: SamplePerson): Line[];
}
