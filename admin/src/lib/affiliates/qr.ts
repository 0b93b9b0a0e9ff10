import { correction, generate } from 'lean-qr';

export interface Qr {
  /** In modules, without the quiet zone. */
  size: number;
  /** Each run of dark modules in a row. */
  bars: [x: number, y: number, length: number][];
}

/** A reader needs this many blank modules on every side. */
export const QUIET_ZONE = 4;

export function qrOf(text: string): Qr {
  const modules = generate(text, { minCorrectionLevel: correction.M });
  const bars: Qr['bars'] = [];
  for (let y = 0; y < modules.size; y++) {
    for (let x = 0; x < modules.size; x++) {
      const start = x;
      while (modules.get(x, y)) x++;
      if (x > start) bars.push([start, y, x - start]);
    }
  }
  return { size: modules.size, bars };
}
