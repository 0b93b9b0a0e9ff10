import { MAX_CODES } from './code-groups.ts';

/** Reads a list such as "3, 7-12", or gives null. */
export function readCodeNumbers(typed: string): number[] | null {
  const parts = typed
    .replace(/\s+/g, ' ')
    .replace(/ ?\p{Dash} ?/gu, '-')
    .split(/[\s,]+/)
    .filter(Boolean);
  if (parts.length === 0 || parts.length > 1000) return null;
  // "1,200" could be one code or two, and cancelling cannot be undone.
  if (/(?<!\d)\d{1,2},\d{3}(?!\d)/.test(typed)) return null;

  const numbers = new Set<number>();
  for (const part of parts) {
    const match = /^#?([1-9]\d*)(?:-#?([1-9]\d*))?$/.exec(part);
    const [first, last] = [Number(match?.[1]), Number(match?.[2] ?? match?.[1])];
    if (!(first <= last && last <= MAX_CODES)) return null;
    for (let number = first; number <= last; number++) numbers.add(number);
  }
  return [...numbers];
}
