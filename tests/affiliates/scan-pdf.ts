import { execFileSync } from 'node:child_process';
import jsQR from 'jsqr';

const DOTS_PER_POINT = 2;
const [CARD_WIDTH, CARD_HEIGHT] = [252 * DOTS_PER_POINT, 144 * DOTS_PER_POINT];

export function poppler(tool: string, pdf: Buffer, ...args: string[]) {
  return execFileSync(tool, args, { input: pdf, maxBuffer: 1e8 });
}

/** Renders a page, cuts it into its ten cards as scissors would, and scans each. */
export function scanPage(pdf: Buffer, page: number) {
  const only = ['-f', `${page}`, '-l', `${page}`];
  const picture = poppler('pdftoppm', pdf, '-gray', '-r', `${72 * DOTS_PER_POINT}`, ...only, '-');
  const [header = '', width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(picture.toString('latin1'))!;
  const greys = picture.subarray(header.length);
  const left = Math.round((Number(width) - 2 * CARD_WIDTH) / 2);
  const top = Math.round((Number(height) - 5 * CARD_HEIGHT) / 2);

  return Array.from({ length: 10 }, (_, place) => {
    const [x, y] = [left + (place % 2) * CARD_WIDTH, top + Math.floor(place / 2) * CARD_HEIGHT];
    const card = new Uint8ClampedArray(CARD_WIDTH * CARD_HEIGHT * 4);
    for (let dot = 0; dot < CARD_WIDTH * CARD_HEIGHT; dot++) {
      const row = y + Math.floor(dot / CARD_WIDTH);
      card.fill(greys[row * Number(width) + x + (dot % CARD_WIDTH)]!, dot * 4, dot * 4 + 4);
    }
    return jsQR.default(card, CARD_WIDTH, CARD_HEIGHT, { inversionAttempts: 'dontInvert' })?.data;
  }).filter(Boolean);
}
