import { safeName } from '#shared/wording/names.ts';

const WORD_JOINER = '\u2060';

/** Text that Discord shows as it is, with no formatting and no mention. */
export function literalText(text: string): string {
  let previous: number | undefined;
  return text
    .replace(/[\\*_~`|[\]<]/g, '\\$&')
    .replace(/@(?=everyone|here|[&!\d])/g, `@${WORD_JOINER}`)
    .split('\n')
    .map((line) => {
      const rank = Number(/^(\d+)\. /.exec(line)?.[1]) || undefined;
      // Discord draws a board as a list, which it numbers itself, so a tie must stay out of the list.
      const isOutOfTurn = rank !== undefined && previous !== undefined && rank !== previous + 1;
      previous = rank;
      return isOutOfTurn || /^\s*[#>-]/.test(line) ? WORD_JOINER + line : line;
    })
    .join('\n');
}

/** Somebody's own words on one line, with no address or invitation that becomes a link. */
export function inertWords(words: string): string {
  return safeName(words, '').replace(/:(?=\/)|\.(?=\p{L})/gu, `$&${WORD_JOINER}`);
}
