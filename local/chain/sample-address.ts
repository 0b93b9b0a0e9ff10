import { createHash } from 'node:crypto';

/** The same for one seed, and nobody has its key. */
export function sampleAddress(seed: string): string {
  return `0x${createHash('sha256').update(seed).digest('hex').slice(0, 40)}`;
}
