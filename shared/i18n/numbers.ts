import { getLocale } from './locale.ts';

export function formatNumber(number: number | bigint): string {
  return number.toLocaleString(getLocale());
}

/** "1 tip", "2 tips". English only, for admins and operators: members read plural messages. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}
