import type { TokenUnits } from '#shared/amounts/token-amounts.ts';
import type { ListReport } from '#shared/lists/report.ts';

/** A file, with what it would do or has done. */
export interface Checked {
  name: string;
  packed: string;
  token: TokenUnits | null;
  report: ListReport;
  notes: string[];
}
