import { inspect } from 'node:util';

const show = (value: unknown) => inspect(value, { depth: 4, breakLength: Infinity });
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/**
 * The first place where an answer departs from a pattern. An object may have more keys than its
 * pattern, a bigint stands for its digits, and a function judges for itself.
 */
export function difference(answer: unknown, pattern: unknown, path: string): string | undefined {
  const differs = (expected = pattern) =>
    `${path}: the model has ${show(expected)}, and Postgres ${show(answer)}`;
  if (typeof pattern === 'function') return pattern(answer) ? undefined : differs();
  if (typeof pattern === 'bigint') return answer === String(pattern) ? undefined : differs();
  if (!isObject(pattern) || !isObject(answer)) return answer === pattern ? undefined : differs();

  for (const [key, part] of Object.entries(pattern)) {
    const found = difference(answer[key], part, `${path}.${key}`);
    if (found) return found;
  }
  return Array.isArray(pattern)
    ? difference(answer.length, pattern.length, `${path}.length`)
    : undefined;
}
