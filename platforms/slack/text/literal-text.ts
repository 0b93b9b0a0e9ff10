// Keeps Slack from drawing the bot's words, and the names among them, as formatting.
import { escapeText } from './markup.ts';

/** Slack has no escape for a marker. It takes this for part of a word, unlike a zero-width space. */
const SOFT_HYPHEN = '\u00AD';
/** Inside a word a marker means nothing, so `@my_bot` can still be copied. The keycap emoji is none. */
const MARKER = /`|^&gt;|(?<![a-z\d])[*_~](?!\uFE0F)|[*_~](?![a-z\d\uFE0F])/gim;

export function literalText(text: string): string {
  return escapeText(text).replace(MARKER, `${SOFT_HYPHEN}$&${SOFT_HYPHEN}`);
}

/** Text with markers also turns formatting off, unless it needs that for a mention. */
export function contentOf(text: string): { text: string; mrkdwn?: false } {
  return text.includes(SOFT_HYPHEN) && !text.includes('<') ? { text, mrkdwn: false } : { text };
}
