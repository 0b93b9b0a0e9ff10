// PDFKit sets a string in one font and one direction. Names come in any script, so this cuts them up.
import bidiFactory from 'bidi-js';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TextStyle {
  /** Registered fonts. Each character is set in the first that has it. */
  fonts: string[];
  maxSize: number;
}

/** A word, or a character that stands alone. Its width is in ems. */
interface Piece {
  text: string;
  font: string;
  level: number;
  width: number;
}

const LINE_HEIGHT = 1.2;
const MAX_WORD_LENGTH = 24;
/** The font shapes and reverses a word itself, which would put digits in the wrong order. */
const JOINS_RIGHT_TO_LEFT = /^[\p{L}\p{M}]+$/u;
const JOINS_LEFT_TO_RIGHT = /^[^\s\p{sc=Arabic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+$/u;

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter();

function hasGlyphs(doc: PDFKit.PDFDocument, font: string, text: string): boolean {
  const { _font: embedded } = doc.font(font) as unknown as {
    _font: { font: { hasGlyphForCodePoint(codePoint: number): boolean } };
  };
  return Array.from(text).every((one) =>
    embedded.font.hasGlyphForCodePoint(one.codePointAt(0) ?? 0),
  );
}

function cut(doc: PDFKit.PDFDocument, raw: string, fonts: string[]): Piece[] {
  const text = raw
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize();
  const { levels } = bidi.getEmbeddingLevels(text);
  const pieces: Omit<Piece, 'width'>[] = [];

  for (const { segment, index } of graphemes.segment(text)) {
    const font = fonts.find((name) => hasGlyphs(doc, name, segment));
    // A picture that no font has is left out. A letter is marked as missing.
    if (!font && !/\p{L}/u.test(segment)) continue;
    const level = levels[index] ?? 0;
    const shown = (level % 2 === 1 && bidi.getMirroredCharacter(segment)) || segment;
    const next = { text: font ? shown : '\uFFFD', font: font ?? fonts[0] ?? '', level };

    const last = pieces.at(-1);
    const joins = level % 2 === 1 ? JOINS_RIGHT_TO_LEFT : JOINS_LEFT_TO_RIGHT;
    const fits = last?.font === next.font && last.level === level;
    if (fits && last.text.length < MAX_WORD_LENGTH && joins.test(last.text + next.text)) {
      last.text += next.text;
    } else {
      pieces.push(next);
    }
  }
  return pieces.map((piece) => ({
    ...piece,
    width: doc.font(piece.font, 1).widthOfString(piece.text),
  }));
}

function wrap(pieces: Piece[], width: number): Piece[][] {
  const lines: Piece[][] = [];
  let room = 0;
  for (const piece of pieces) {
    if (piece.width > room && piece.text !== ' ') {
      lines.push([]);
      room = width;
    }
    lines.at(-1)?.push(piece);
    room -= piece.width;
  }
  return lines;
}

/** Reverses each stretch above this embedding level, innermost first. */
function leftToRight(line: Piece[], level = 0): Piece[] {
  const stretches: Piece[][] = [];
  for (const piece of line) {
    const last = stretches.at(-1);
    if (last && piece.level > level && (last[0]?.level ?? 0) > level) last.push(piece);
    else stretches.push([piece]);
  }
  if (level % 2 === 1) stretches.reverse();
  return stretches.flatMap((part) =>
    (part[0]?.level ?? 0) > level ? leftToRight(part, level + 1) : part,
  );
}

/** Sets the text at the largest size at which all of it fits, and returns a function that draws it. */
export function textBlock(
  doc: PDFKit.PDFDocument,
  text: string,
  box: Box,
  style: TextStyle,
): () => void {
  const pieces = cut(doc, text, style.fonts);
  let size = Math.min(style.maxSize, ...pieces.map(({ width }) => box.width / width));
  while (wrap(pieces, box.width / size).length * size * LINE_HEIGHT > box.height) size *= 0.95;
  const lines = wrap(pieces, box.width / size).map((line) => leftToRight(line));

  return () => {
    for (const [row, line] of lines.entries()) {
      let x = box.x;
      for (const piece of line) {
        const y = box.y + size * (row * LINE_HEIGHT + 1);
        doc
          .font(piece.font, size)
          .text(piece.text, x, y, { lineBreak: false, baseline: 'alphabetic' });
        x += piece.width * size;
      }
    }
  };
}
