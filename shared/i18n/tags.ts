import type { MessagePart } from './locale.ts';

export interface Piece {
  tag?: string;
  text: string;
}

/**
 * A message's plain text and its tags, in order. Tags do not nest.
 *
 * "See {#link}this{/link}." gives `{ text: 'See ' }, { tag: 'link', text: 'this' }, { text: '.' }`.
 */
export function splitAtTags(parts: MessagePart[]): Piece[] {
  let last: Piece = { text: '' };
  const pieces = [last];
  for (const part of parts) {
    if (part.type === 'text') {
      last.text += part.value;
      continue;
    }
    if (part.type !== 'markup-end') pieces.push((last = { tag: part.name, text: '' }));
    if (part.type !== 'markup-start') pieces.push((last = { text: '' }));
  }
  return pieces.filter(({ tag, text }) => tag || text);
}
