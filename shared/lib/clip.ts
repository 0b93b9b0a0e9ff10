const ELLIPSIS = '…';

export const byteLength = (text: string): number => new TextEncoder().encode(text).length;

export const graphemeCount = (text: string): number =>
  Array.from(new Intl.Segmenter().segment(text)).length;

/** Cuts between characters as people see them, so that no emoji or accent is split. */
export function clip(
  text: string,
  limit: number,
  measure = (some: string): number => some.length,
): string {
  if (measure(text) <= limit) return text;
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (measure(kept + segment + ELLIPSIS) > limit) break;
    kept += segment;
  }
  return kept + ELLIPSIS;
}
