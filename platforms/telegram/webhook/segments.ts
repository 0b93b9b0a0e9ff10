import type { Addressee } from '#shared/messages/tip-intent.ts';
import type { Settings } from '#shared/settings.ts';
import type { Segment } from '#shared/tips/message.ts';
import { isOwnName, mentionOfHandle, mentionOfUser } from './people.ts';
import type { Entity } from './update.ts';

/** `name` is null for a command that is aimed at another bot. */
export interface CommandSegment {
  kind: 'command';
  name: string | null;
  /** It says which bot it is for: "/tip@brenisbot". */
  namesBot: boolean;
}

export type Piece = Segment<Addressee> | CommandSegment;

const OPAQUE = new Set([
  'code',
  'pre',
  'blockquote',
  'expandable_blockquote',
  'strikethrough',
  'url',
  'text_link',
  'email',
]);

function pieceFor(entity: Entity, span: string, settings: Settings): Piece | undefined {
  if (OPAQUE.has(entity.type)) return { kind: 'opaque' };
  if (entity.type === 'mention') return mentionOfHandle(span.slice(1), settings);
  if (entity.type === 'text_mention') return mentionOfUser(entity.user, settings);
  if (entity.type !== 'bot_command') return undefined;

  const [name = '', botName] = span.slice(1).toLowerCase().split('@');
  return {
    kind: 'command',
    name: botName === undefined || isOwnName(botName, settings) ? name : null,
    namesBot: botName !== undefined,
  };
}

/** Cuts a text at its entities. They nest, so the outermost wins: a mention in a quote is quoted. */
export function splitText(text: string, entities: Entity[], settings: Settings): Piece[] {
  const outermostFirst = entities.toSorted(
    (a, b) =>
      a.offset - b.offset ||
      b.length - a.length ||
      Number(OPAQUE.has(b.type)) - Number(OPAQUE.has(a.type)),
  );

  const pieces: Piece[] = [];
  let position = 0;
  for (const entity of outermostFirst) {
    const end = entity.offset + entity.length;
    if (entity.offset < position || entity.offset >= text.length) continue;
    const piece = pieceFor(entity, text.slice(entity.offset, end), settings);
    if (!piece) continue;
    pieces.push({ kind: 'text', text: text.slice(position, entity.offset) }, piece);
    position = end;
  }
  pieces.push({ kind: 'text', text: text.slice(position) });
  return pieces;
}
