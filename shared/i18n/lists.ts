import { getLocale } from './locale.ts';

/** "a, b and c", or "a, b or c". */
export function formatList(items: string[], type: Intl.ListFormatType = 'conjunction'): string {
  const locale = getLocale();
  // Plain `en` would put a comma before the "and".
  return new Intl.ListFormat(locale === 'en' ? 'en-GB' : locale, { type }).format(items);
}
