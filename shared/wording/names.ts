// The one rule for showing a name, handle or title that somebody else chose. Names are stored as
// they came, and pass through here on their way to a reply, a screen, a card or a page.
import * as m from '../i18n/messages.ts';

/** With the letters and symbols that are drawn as a gap. */
const GAPS = /[\s\p{Cc}\u115F\u1160\u2800\u3164\uFFA0\uFFFC\u{1D159}]/gu;

/** Invisible characters, in the places where an emoji or a script is spelled with them. */
const SPELLING = [
  /(?<=\p{Extended_Pictographic}[\uFE0F\p{Emoji_Modifier}]?)\u200D(?=\p{Extended_Pictographic})/u,
  /(?<=\p{Extended_Pictographic})[\uFE0E\uFE0F]|(?<=[#*\d])\uFE0F(?=\u20E3)/u,
  // The flags of England, Scotland and Wales.
  /(?<=\u{1F3F4})[\u{E0061}-\u{E007A}]{3,6}\u{E007F}/u,
  // Joiners, in the scripts from Arabic to Sinhala, and Tibetan, Burmese, Khmer and Mongolian.
  /(?<=[\u0620-\u0DFF\u0F00-\u109F\u1780-\u18AF])[\u200C\u200D]/u,
  // The variant forms of a letter.
  /(?<=\p{sc=Han})[\uFE00-\uFE02\u{E0100}-\u{E01EF}]|(?<=[\u1820-\u18AA])[\u180B-\u180F]/u,
];
/** Direction controls among them. */
const INVISIBLE = new RegExp(
  String.raw`(${SPELLING.map(({ source }) => source).join('|')})|[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cs}]`,
  'gu',
);

const MARKS = /[\p{M}\u200C\u200D]{2,}/gu;
const MARKS_ON_NOTHING = /(?<=^| )[\p{M}\u200C\u200D]+/gu;
const ACCENT =
  /[\u0300-\u036F]|[\u0483-\u0489]|[\u1AB0-\u1AFF]|[\u1DC0-\u1DFF]|[\u20D0-\u20FF]|[\uFE20-\uFE2F]/u;
/** Vietnamese puts two accents on a letter, and Burmese six signs of its own. */
const MOST_ACCENTS = 2;
const MOST_MARKS = 6;

const RIGHT_TO_LEFT =
  /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

function unstack(run: string): string {
  let accents = 0;
  return [...new Set(run)]
    .filter((mark) => !ACCENT.test(mark) || ++accents <= MOST_ACCENTS)
    .slice(0, MOST_MARKS)
    .join('');
}

/** A name that can be seen, stays on its line, and holds nothing that turns text around. */
export function safeName(
  name: string | null | undefined,
  fallback: string = m.common_unnamed(),
): string {
  const visible = (name ?? '')
    .replace(GAPS, (gap) => (gap === '\uFEFF' ? '' : ' '))
    .replace(INVISIBLE, '$1')
    .replace(MARKS_ON_NOTHING, '')
    .replace(MARKS, unstack);
  return visible.replace(/ +/g, ' ').trim() || fallback;
}

/** Fences off right-to-left writing, which would draw the numbers beside it into its own order. */
export function isolated(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
}

/** A safe name, for plain text that has other words or numbers in it. */
export function nameInText(name: string | null | undefined, fallback?: string): string {
  return isolated(safeName(name, fallback));
}
