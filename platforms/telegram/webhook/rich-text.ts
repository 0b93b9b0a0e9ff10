// Turns a rich message into text and entities, so that it is read as any other message is.
import * as z from 'zod/mini';
import { type Entity, userSchema } from './update.ts';

export interface Words {
  text: string;
  entities: Entity[];
}

/** Telegram allows 16 levels, and a level can take several steps here. */
const MAX_DEPTH = 100;
/** Stands in the text for whatever is not the sender's own words. */
const OMISSION = '[…]';

const INLINE = new Set(
  'bold italic underline spoiler marked hashtag cashtag phone_number bank_card_number'.split(' '),
);
const BLOCKS = new Set('paragraph heading footer details list'.split(' '));
const MEDIA = new Set(
  'animation audio collage document map photo slideshow video voice_note'.split(' '),
);
const EMPTY = new Set(['anchor', 'divider']);

const string = z.catch(z.string(), '');
const anything = z.optional(z.unknown());
const nodeSchema = z.object({
  /** List items and captions have none, or one that only says how the list is numbered. */
  type: string,
  label: z.catch(z.optional(z.string()), undefined),
  username: string,
  bot_command: string,
  alternative_text: string,
  user: z.catch(z.optional(userSchema), undefined),
  text: anything,
  summary: anything,
  blocks: anything,
  items: anything,
  caption: anything,
  has_checkbox: anything,
  is_checked: anything,
});

/** Only the kinds named here are read. Code, quotes, links, tables and any new kind are opaque. */
export function flattenRichMessage(blocks: unknown): Words {
  const words: Words = { text: '', entities: [] };

  function mark(type: string, span: string, user?: Entity['user']): void {
    words.entities.push({ type, offset: words.text.length, length: span.length, user });
    words.text += span;
  }

  function startLine(): void {
    if (words.text !== '') words.text += '\n';
  }

  function readBlocks(list: unknown, depth: number): void {
    for (const block of Array.isArray(list) ? list : []) read(block, depth, true);
  }

  function read(value: unknown, depth: number, isBlock = false): void {
    if (value === undefined) return;
    if (typeof value === 'string') return void (words.text += value);
    if (depth > MAX_DEPTH) return mark('code', OMISSION);
    if (Array.isArray(value)) return value.forEach((part) => read(part, depth + 1));

    const { data: node } = nodeSchema.safeParse(value);
    if (!node || EMPTY.has(node.type)) return;
    const { type, label } = node;
    // A list's number is not the sender's, and an unticked box is something not done yet.
    const isListItem = label !== undefined && (!node.has_checkbox || node.is_checked);
    if (isListItem) return readBlocks(node.blocks, depth + 1);
    if (isBlock && type !== 'list') startLine();

    if (type === 'mention') mark(type, `@${node.username.replace(/^@/, '')}`);
    else if (type === 'bot_command') mark(type, `/${node.bot_command.replace(/^\//, '')}`);
    else if (type === 'text_mention') mark(type, node.user?.first_name || OMISSION, node.user);
    else if (type === 'custom_emoji') words.text += node.alternative_text;
    else if (MEDIA.has(type)) read(nodeSchema.safeParse(node.caption).data?.text, depth + 1);
    else if (INLINE.has(type) || BLOCKS.has(type)) {
      read(node.text ?? node.summary, depth + 1);
      readBlocks(node.blocks ?? node.items, depth + 1);
    } else mark('code', OMISSION);
  }

  readBlocks(blocks, 0);
  return words;
}
