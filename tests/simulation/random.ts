import { createHash } from 'node:crypto';

/** The simulation's only source of chance: sfc32, started from a hash of the seed. */
export class Random {
  readonly #state: Uint32Array;

  constructor(seed: string) {
    const hash = createHash('sha256').update(seed).digest();
    this.#state = Uint32Array.from([0, 4, 8, 12], (at) => hash.readUInt32LE(at));
  }

  #next() {
    const state = this.#state;
    const [a, b, c, count] = [state[0]!, state[1]!, state[2]!, state[3]!];
    const result = (a + b + count) >>> 0;
    state.set([b ^ (b >>> 9), c + (c << 3), ((c << 21) | (c >>> 11)) + result, count + 1]);
    return result / 2 ** 32;
  }

  chance = (probability: number) => this.#next() < probability;

  /** Both ends are included. */
  between = (low: number, high: number) => low + Math.floor(this.#next() * (high - low + 1));

  pick = <T>(items: readonly [T, ...T[]]): T => this.any(items)!;

  any = <T>(items: readonly T[]): T | undefined => items[this.between(0, items.length - 1)];

  /** One of the last few items, and now and then one of any age. */
  recent = <T>(items: readonly T[], few: number) =>
    this.any(this.chance(0.1) ? items : items.slice(-few));

  several = <T>(low: number, high: number, make: () => T): T[] =>
    Array.from({ length: this.between(low, high) }, make);
}
