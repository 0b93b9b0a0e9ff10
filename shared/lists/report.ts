import { formatTokenAmount, type TokenUnits } from '../amounts/token-amounts.ts';
import { countOf, formatNumber } from '../i18n/numbers.ts';
import type { ListKind } from './header.ts';
import type { List, RowProblem } from './read-list.ts';

export type Change = 'new' | 'changed' | 'removed' | 'unchanged';

export interface ListStep {
  line: number;
  platform: string;
  external_id: string;
  name: string | null;
  change: Change;
  tier: string | null;
  previous_tier: string | null;
  wallet: string | null;
  amount: string | null;
  reason: string | null;
}

/** What bren.run_list answers. */
export interface ListReport {
  kind: ListKind;
  applied: boolean;
  counts: Record<Change, number>;
  /** Of the new grants, in the token's smallest unit. */
  total: string;
  problems: RowProblem[];
  /** The first hundred, with those that change something first. */
  steps: ListStep[];
}

/** Postgres sees the readable rows even of a faulty list, so that all its problems show at once. */
export async function runList(
  list: List,
  apply: boolean,
  call: (apply: boolean) => Promise<ListReport>,
): Promise<ListReport> {
  const report = await call(apply && list.problems.length === 0);
  const problems = [...list.problems, ...report.problems];
  return { ...report, problems: problems.toSorted((one, other) => one.line - other.line) };
}

export const rowCount = ({ counts }: ListReport): number =>
  Object.values(counts).reduce((sum, rows) => sum + rows);

export function summarise({ kind, counts, total }: ListReport, token: TokenUnits | null): string {
  if (kind === 'grants' && token) {
    const granted = counts.unchanged ? `, ${formatNumber(counts.unchanged)} granted before` : '';
    return `${countOf(counts.new, 'new grant')} for ${formatTokenAmount(total, token)}${granted}.`;
  }
  const others = (['changed', 'removed', 'unchanged'] as const)
    .filter((change) => counts[change] > 0)
    .map((change) => `, ${formatNumber(counts[change])} ${change}`);
  return `${countOf(counts.new, 'account')} newly listed${others.join('')}.`;
}
