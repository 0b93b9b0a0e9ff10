import { CsvError, parse } from 'csv-parse/sync';
import { UnreadableFile } from './decode.ts';

export interface Row {
  /** As a spreadsheet numbers it: from 1, counting titles and blank rows. */
  line: number;
  cells: string[];
}

export interface Sheet {
  delimiter: string;
  header: Row;
  /** Those below the header that are not blank. */
  rows: Row[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_ROWS = 50;
/** Longer than any valid cell. Normalising takes the square of a cell's length. */
const LONGEST_CELL = 1100;
const INVISIBLE = /[\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g;
// oxlint-disable-next-line no-control-regex -- DOS ends a file with this character.
const END_OF_FILE = /\x1A$/;

/** Without what spreadsheets add to keep a cell as text: ="123" and '123. */
function clean(cell: string): string {
  const visible = cell.replace(INVISIBLE, '').trim();
  const kept = visible.length > LONGEST_CELL ? `${visible.slice(0, LONGEST_CELL)}…` : visible;
  const text = kept.normalize('NFC');
  return text.replace(/^="(.*)"$/s, '$1').replace(/^'(?=[\d@=+-])/, '');
}

function split(text: string, delimiter: string, limit?: number): Row[] {
  const records: string[][] = parse(text, {
    delimiter,
    record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    // A tab is a delimiter or a space, and never both.
    ltrim: delimiter !== '\t',
    to: limit,
    skip_records_with_error: limit !== undefined,
  });
  return records.map((cells, place) => ({ line: place + 1, cells: cells.map(clean) }));
}

/**
 * Finds the first row that `isHeader` accepts, under whichever delimiter gives one. Without one it
 * returns the row that looks most like a header, for a message.
 */
export function readSheet(
  content: string,
  isHeader: (cells: string[]) => boolean,
): Sheet | { instead: Row | undefined } {
  const text = content.replace(END_OF_FILE, '');
  const tops = DELIMITERS.flatMap((delimiter) =>
    split(text, delimiter, HEADER_WITHIN_ROWS).map((header) => ({ delimiter, header })),
  ).toSorted((one, other) => one.header.line - other.header.line);
  const found = tops.find(({ header }) => isHeader(header.cells));
  if (!found) {
    const width = ({ cells }: Row): number => cells.filter(Boolean).length;
    const rows = tops.map(({ header }) => header).filter(width);
    return { instead: rows.find((row) => width(row) > 1) ?? rows[0] };
  }

  try {
    const below = split(text, found.delimiter).slice(found.header.line);
    return { ...found, rows: below.filter(({ cells }) => cells.some(Boolean)) };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'A quote is never closed.' : error.message;
    throw new UnreadableFile(`Row ${Number(error.records) + 1}: ${cause}`);
  }
}
