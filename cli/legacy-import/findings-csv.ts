import { csvResponse } from '#shared/csv/write.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { ROW_RESULTS } from './row-results.ts';
import type { Report } from './report.ts';

/** Every row that was left out or changed, and every name that waits. */
export function findingsAsCsv({
  findings,
  waiting,
}: Pick<Report, 'findings' | 'waiting'>): Promise<Uint8Array> {
  const rows = [
    ...findings.map(({ source, id, fate, about }) => {
      const { isTaken, text } = ROW_RESULTS[fate];
      return [source, id, isTaken ? 'note' : 'left out', fate, text, about];
    }),
    ...waiting.map(({ platform, name, points }) => [
      platform,
      name,
      'note',
      'waiting_name',
      'Known only by name',
      countOf(Number(points), 'point'),
    ]),
  ];
  const headings = ['table', 'id', 'result', 'code', 'reason', 'row'];
  const columns = headings.map((name, place) => [name, (row: string[]) => row[place]] as const);
  return csvResponse('findings.csv', Object.fromEntries(columns), [rows]).bytes();
}
