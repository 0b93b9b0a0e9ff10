import { countOf, formatNumber } from '#shared/i18n/numbers.ts';
import { type RowResult, ROW_RESULTS } from './row-results.ts';
import type { SourceRow } from './steps.ts';

export interface Verdict {
  fate: RowResult;
  points: number;
  is_new: boolean;
}

/** A row that was left out, or taken with a change. */
export interface Finding {
  source: string;
  id: string;
  fate: RowResult;
  about: string;
}

export interface WaitingName {
  platform: string;
  name: string;
  points: string;
}

export interface Tally {
  read: number;
  taken: number;
  takenBefore: number;
  leftOut: number;
  pointsRead: number;
  pointsLeftOut: number;
  pointsTaken: number;
}

export interface Report {
  tallies: Map<string, Tally>;
  findings: Finding[];
  waiting: WaitingName[];
  /** Counted by the source itself. Echoes are the point events that tips wrote beside themselves. */
  source: { rows: number; echoes: number };
  ledgerPoints: number;
  failedChecks: string[];
}

export function record(
  { tallies, findings }: Pick<Report, 'tallies' | 'findings'>,
  { source, id, heading, about, amount }: SourceRow,
  { fate, points, is_new }: Verdict,
): void {
  const tally = tallies.get(heading) ?? {
    read: 0,
    taken: 0,
    takenBefore: 0,
    leftOut: 0,
    pointsRead: 0,
    pointsLeftOut: 0,
    pointsTaken: 0,
  };
  tallies.set(heading, tally);
  // NaN, or an absurd amount, would drown the sums. Such a row is left out and named below.
  const read = Math.abs(Number(amount)) < 1e12 ? Number(amount) : 0;
  const { isTaken } = ROW_RESULTS[fate];
  tally.read++;
  tally[!isTaken ? 'leftOut' : is_new ? 'taken' : 'takenBefore']++;
  tally.pointsRead += read;
  tally.pointsTaken += points;
  if (!isTaken) tally.pointsLeftOut += read;
  if (fate !== 'taken') {
    findings.push({ source, id, fate, about: amount ? `${amount} points, ${about}` : about });
  }
}

const sum = ({ tallies }: Report, figure: keyof Tally): number =>
  [...tallies.values()].reduce((total, tally) => total + tally[figure], 0);

/** The ways in which the import does not add up. */
export function discrepancies(report: Report): string[] {
  const { source, ledgerPoints, failedChecks } = report;
  const accounted = sum(report, 'read') + source.echoes;
  const taken = sum(report, 'pointsTaken');
  return [
    accounted !== source.rows &&
      `The legacy Bren has ${countOf(source.rows, 'row')}, and ${formatNumber(accounted)} are accounted for.`,
    ledgerPoints !== taken &&
      `The ledger has ${countOf(ledgerPoints, 'imported point')}, and these rows give ${formatNumber(taken)}. Were rows deleted since an earlier import, or did that read another database?`,
    failedChecks.length > 0 &&
      `The audit finds differences in: ${failedChecks.join(', ')}. Run \`bren audit\`.`,
  ].filter((line) => line !== false);
}
