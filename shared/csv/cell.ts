/** A number is written as a number. A string stays text, whatever it looks like. */
export type Cell = string | number | bigint | boolean | null | undefined;

const BLANK = String.raw`[\s\p{Cc}\p{Cf}"]`;
/** With the full-width, small and mathematical forms that some spreadsheets read as these signs. */
const SIGN = '[=+\\-@＝＋－＠﹦﹢﹣﹫−]';
const FORMULA = new RegExp(`^(?:[\\t\\r\\n]|${BLANK}*${SIGN})`, 'u');
/** A spreadsheet set to split at `;` or tabs ignores our quotes, so a cell can start at these too. */
const FORMULA_AFTER_BREAK = new RegExp(`(?=${SIGN})(?<=[;\\t\\r\\n]${BLANK}*)`, 'gu');

/** Ids, addresses and the like, which would be rounded, lose their zeros or turn into dates. */
const NUMBER_LIKE = /^(?:0x[\da-f]+|true|false|[\p{Sc}(.]*\d[\d\s.,:/%)e+-]*)$/iu;
/** Spreadsheets keep 15 digits. */
const LONGEST_NUMBER = 1e15;

export function csvCell(cell: Cell): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell !== 'string' && -LONGEST_NUMBER < cell && cell < LONGEST_NUMBER) return `${cell}`;

  const text = String(cell);
  const mark = FORMULA.test(text) || NUMBER_LIKE.test(text.trim()) ? "'" : '';
  const marked = mark + text.replace(FORMULA_AFTER_BREAK, "'");
  return /[",;\s]/u.test(marked) ? `"${marked.replaceAll('"', '""')}"` : marked;
}
