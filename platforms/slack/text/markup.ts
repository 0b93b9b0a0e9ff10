import { emojiByName } from './emoji.ts';

export type Piece =
  { kind: 'text'; text: string } | { kind: 'user'; id: string } | { kind: 'opaque' };

/** Holds the place of a link or of struck-out words while the rest is rewritten. */
const OPAQUE = '\uE001';
const CUSTOM_EMOJI = '🙂';

const TAG = /<([^<>\s][^<>]*)>/g;
const USER = /^@(\w{1,32})(?:\||$)/;
const EMOJI = /:([a-z0-9_+'-]{1,100}):/g;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

/** A marker opens and closes only at the edge of a word, within one line and outside code. */
function span(marker: string): RegExp {
  const inside = `(?!\\s)([^${marker}\`\\n]+)(?<!\\s)`;
  return new RegExp(`(?<![\\p{L}\\p{N}])[${marker}]${inside}[${marker}](?![\\p{L}\\p{N}])`, 'gu');
}
const [BOLD, ITALIC, STRUCK] = [span('*'), span('_'), span('~')];

function rewriteTag(_: string, tag: string): string {
  const user = USER.exec(tag)?.[1];
  if (user) return `<@${user}>`;
  // A value turns into a channel's reference when a channel has its name.
  if (tag.startsWith('#')) return `#${tag.split('|')[1] || 'channel'}`;
  // These name many people, so the grammar must see a name that is nobody's.
  if (/^!(here|channel|everyone|subteam)\b/.test(tag)) return ' @everyone ';
  return OPAQUE;
}

function rewriteEmoji(code: string, name: string): string {
  // The "30" of "10:30:45" is no emoji.
  return emojiByName().get(name) ?? (/[a-z]/.test(name) ? CUSTOM_EMOJI : code);
}

/** Turns mrkdwn back into what its author typed. The grammar finds code and quotes by itself. */
export function readMarkup(mrkdwn: string): Piece[] {
  return mrkdwn
    .replaceAll(OPAQUE, '\uFFFD')
    .replace(TAG, rewriteTag)
    .replace(EMOJI, rewriteEmoji)
    .replace(STRUCK, OPAQUE)
    .replace(BOLD, '$1')
    .replace(ITALIC, '$1')
    .split(new RegExp(`(<@\\w{1,32}>|${OPAQUE})`))
    .map((part, index): Piece => {
      if (part === OPAQUE) return { kind: 'opaque' };
      if (index % 2 === 1) return { kind: 'user', id: part.slice(2, -1) };
      return { kind: 'text', text: part.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity) };
    });
}

/** Without a `<`, no text can mention anyone or ping a channel. */
export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
