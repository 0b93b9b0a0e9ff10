// The runtime of the compiled messages, which import these names. Paraglide's own is 10 kB in every
// bundle, nearly all of it for finding a locale in an address or a cookie.
import type { LOCALES } from './generated/locales.ts';

export type Locale = (typeof LOCALES)[number];

/** The language of messages, numbers and dates. Ask at each use: it may differ between readers. */
export function getLocale(): Locale {
  return 'en';
}

/** For a bundle that is built for one locale, which none is. */
export const experimentalStaticLocale = undefined;

export type LocalizedString = string;

/** A piece of a message with tags: `{#link}`, `{/link}` or `{#time/}`, or the text between them. */
export type MessagePart =
  | { type: 'text'; value: string }
  | { type: 'markup-start' | 'markup-end' | 'markup-standalone'; name: string };

/** Only in types. It tells `<Message>` which inputs and tags a message has. */
export interface MessageMetadata<Inputs, Options, Markup> {
  readonly __paraglide?: { inputs: Inputs; options: Options; markup: Markup };
}
