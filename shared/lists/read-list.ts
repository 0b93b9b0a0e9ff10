import type { TokenUnits } from '../amounts/token-amounts.ts';
import { decodeText, UnreadableFile } from '../csv/decode.ts';
import { readSheet, type Row, type Sheet } from '../csv/read.ts';
import type { Definitions } from '../platforms/definition.ts';
import { formatNumber } from '../i18n/numbers.ts';
import type { Account, Cells } from './cells.ts';
import { BadRow, quoted, readAccount, readAmount, readReason, readTier } from './cells.ts';
import {
  type Columns,
  type Headings,
  headingsFor,
  isHeader,
  type ListKind,
  readHeader,
} from './header.ts';
import { MAX_ROWS } from './limits.ts';

export type ListRow = Account & { line: number } & (
    { tier: string | null } | { amount: string; reason?: string }
  );

export interface RowProblem {
  line: number;
  message: string;
}

export interface List {
  kind: ListKind;
  /** Those that could be read. */
  rows: ListRow[];
  problems: RowProblem[];
  /** What was assumed or passed over. */
  notes: string[];
}

function findSheet(text: string, headings: Headings): Sheet {
  const sheet = readSheet(text, (cells) => isHeader(cells, headings));
  if ('instead' in sheet) {
    if (!sheet.instead) throw new UnreadableFile('The file is empty.');
    const { line, cells } = sheet.instead;
    throw new UnreadableFile(
      `No header was found. Row ${line} has ${cells.slice(0, 6).map(quoted).join(', ')}. A header names the accounts (fid, wallet, username, or platform and id) and then "tier" or "amount".`,
    );
  }
  if (sheet.rows.length === 0) throw new UnreadableFile('There are no rows below the header.');
  if (sheet.rows.length > MAX_ROWS) {
    throw new UnreadableFile(
      `This list has ${formatNumber(sheet.rows.length)} rows, and the most is ${formatNumber(MAX_ROWS)}. Split it.`,
    );
  }
  return sheet;
}

/** A row whose cells have slipped would be read as something that its author never wrote. */
function checkShape(
  { cells }: Row,
  { header, delimiter }: Sheet,
  columns: Columns,
  platforms: Definitions,
): void {
  const width = header.cells.findLastIndex(Boolean) + 1;
  const place = columns.amount ?? -1;
  const [amount, next] = [cells[place], cells[place + 1]];
  const nextIsId =
    columns.id === place + 1 ||
    Object.values(platforms).some(
      ({ name, accountId }) =>
        columns[`${name} id`] === place + 1 && /^\d+$/.test(accountId.example),
    );
  const mayBeSplit = delimiter === ',' && /^\d{1,3},\d{3}(\.\d+)?$/.test(`${amount},${next}`);
  if (mayBeSplit && (!nextIsId || cells.length > width)) {
    throw new BadRow(`Is the amount ${amount},${next}? Put it in quotes, or leave the comma out.`);
  }
  if (cells.slice(width).some(Boolean)) {
    throw new BadRow(
      `This row has more cells than the header's ${width}. Put quotes around a cell that holds ${quoted(delimiter)}.`,
    );
  }
  // A stray quote in a note swallows the rows below it.
  const swallows = (cell: string): boolean => {
    const below = cell.split(/[\r\n]+/).slice(1);
    return below.some((line) => line.split(delimiter).length >= width && /\d/.test(line));
  };
  if (cells.some(swallows)) throw new BadRow('A quote opened here runs on into the rows below.');
}

/** Reads a tier list or a list of grants, as its header says. Throws UnreadableFile. */
export function readList(
  bytes: Uint8Array,
  token: TokenUnits | null,
  platforms: Definitions,
): List {
  const { text, isGuessed } = decodeText(bytes);
  const headings = headingsFor(platforms);
  const sheet = findSheet(text, headings);
  const { kind, columns } = readHeader(sheet.header, headings);

  const list: List = { kind, rows: [], problems: [], notes: [] };
  let hasGuessedText = false;
  for (const row of sheet.rows) {
    const { line, cells } = row;
    const cell: Cells = (column) => cells[columns[column] ?? -1] ?? '';
    // Two files pasted together repeat their header.
    if (sheet.header.cells.every((heading, place) => heading === (cells[place] ?? ''))) continue;
    // A list copied from a chat ends with its code fence.
    if (/^```\w*$/.test(cells.join(''))) continue;
    try {
      checkShape(row, sheet, columns, platforms);
      const account = readAccount(cell, kind === 'grants', platforms);
      if (kind === 'tiers') {
        list.rows.push({ line, ...account, tier: readTier(cell('tier')) });
      } else {
        if (!token) throw new UnreadableFile('Grants are in tokens, and no token is set up yet.');
        const amount = readAmount(cell('amount'), token.decimals, sheet.delimiter);
        const reason = readReason(cell('reason'), isGuessed);
        hasGuessedText ||= isGuessed && /[^ -~]/.test(reason ?? '');
        list.rows.push({ line, ...account, amount, reason });
      }
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      list.problems.push({ line, message: error.message });
    }
  }

  if (hasGuessedText) {
    list.notes.push(
      'The file is not UTF-8, and was read as Windows-1252. If an accent looks wrong, save it as "CSV UTF-8".',
    );
  }
  const used: number[] = Object.values(columns);
  const unused = sheet.header.cells.filter((heading, place) => heading && !used.includes(place));
  if (unused.length > 0)
    list.notes.push(`Not used: ${unused.slice(0, 10).map(quoted).join(', ')}.`);
  return list;
}
