import type { MessageEntity, User } from 'grammy/types';
import type { FormattedText } from './format-text.ts';
import { badRequest, type Refusal } from './refusal.ts';

type Style = Pick<MessageEntity, 'type'> & { url?: string; user?: User };

const STYLES = new Map<string, MessageEntity['type']>([
  ['b', 'bold'],
  ['strong', 'bold'],
  ['i', 'italic'],
  ['em', 'italic'],
  ['u', 'underline'],
  ['ins', 'underline'],
  ['s', 'strikethrough'],
  ['strike', 'strikethrough'],
  ['del', 'strikethrough'],
  ['tg-spoiler', 'spoiler'],
  ['code', 'code'],
  ['pre', 'pre'],
  ['blockquote', 'blockquote'],
]);
const NAMED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"' };
const TOKEN = /<(?<slash>\/?)(?<tag>[\w-]+)(?<attributes>\s[^<>]*)?>|(?<words>[^<>]+)|[<>]/g;

/** Reads `parse_mode: 'HTML'`. Any `<`, `>` or `&` that should have been escaped is refused. */
export function parseHtml(html: string, findUser: (id: number) => User): FormattedText {
  const open: { tag: string; offset: number; style: Style }[] = [];
  const entities: MessageEntity[] = [];
  let text = '';
  for (const match of html.matchAll(TOKEN)) {
    const { slash, attributes = '', words } = match.groups ?? {};
    const tag = match.groups?.tag?.toLowerCase();
    if (words) text += unescapeHtml(words);
    else if (!tag) throw unparsable(`Character '${match[0]}' must be escaped`);
    else if (!slash)
      open.push({ tag, offset: text.length, style: styleOf(tag, attributes, findUser) });
    else {
      const start = open.pop();
      if (start?.tag !== tag) throw unparsable(`Unmatched end tag "${tag}"`);
      const { style, offset } = start;
      entities.push({ ...style, offset, length: text.length - offset } as MessageEntity);
    }
  }
  if (open[0]) throw unparsable(`Can't find end tag corresponding to start tag "${open[0].tag}"`);
  return { text, entities };
}

function styleOf(tag: string, attributes: string, findUser: (id: number) => User): Style {
  if (tag === 'a') {
    const url = unescapeHtml(/\shref=(["'])(.*?)\1/.exec(attributes)?.[2] ?? '');
    const userId = /^tg:\/\/user\?id=(\d+)$/.exec(url)?.[1];
    if (userId) return { type: 'text_mention', user: findUser(Number(userId)) };
    if (!url) throw unparsable('Tag "a" must have a quoted "href"');
    return { type: 'text_link', url };
  }
  if (tag === 'span' && /\sclass=(["'])tg-spoiler\1/.test(attributes)) return { type: 'spoiler' };
  if (tag === 'blockquote' && /\sexpandable\b/.test(attributes))
    return { type: 'expandable_blockquote' };
  const type = STYLES.get(tag);
  if (!type) throw unparsable(`Unsupported start tag "${tag}"`);
  return { type };
}

function unescapeHtml(words: string): string {
  return words.replace(/&(?:(lt|gt|amp|quot|#\d+|#x[\da-fA-F]+);)?/g, (_, name?: string) => {
    if (!name) throw unparsable(`Character '&' must be escaped`);
    const codePoint = Number(name.replace('#', '0'));
    if (codePoint > 0x10ffff) throw unparsable(`Invalid character "&${name};"`);
    return NAMED[name] ?? String.fromCodePoint(codePoint);
  });
}

function unparsable(reason: string): Refusal {
  return badRequest(`can't parse entities: ${reason}`);
}
