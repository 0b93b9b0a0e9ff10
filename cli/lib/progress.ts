import { SingleBar } from 'cli-progress';
import { formatNumber } from '#shared/i18n/numbers.ts';

export interface Progress {
  advance(rows: number): void;
  stop(): void;
}

export type StartProgress = (label: string, total: number) => Progress;

export const noProgress: StartProgress = () => ({ advance() {}, stop() {} });

/** A bar on standard error. Where that is not a terminal, a plain line every ten seconds. */
export const showProgress: StartProgress = (label, total) => {
  if (total === 0) return noProgress(label, total);
  if (!process.stderr.isTTY) return plainLines(label, total);
  const bar = new SingleBar({
    stream: process.stderr,
    format: `${label.padEnd(15)}{bar} {percentage}%  {value} of {total} rows`,
    formatValue: (value, _, type) => formatNumber(value).padStart(type === 'percentage' ? 3 : 0),
    barsize: 30,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    // Otherwise Ctrl-C would leave the terminal with its line wrapping off.
    linewrap: true,
  });
  bar.start(total, 0);
  return { advance: (rows) => bar.increment(rows), stop: () => bar.stop() };
};

function plainLines(label: string, total: number): Progress {
  let done = 0;
  let printedAt = Date.now();
  const print = (): void => {
    console.error(`${label}: ${formatNumber(done)} of ${formatNumber(total)} rows`);
    printedAt = Date.now();
  };
  return {
    advance(rows) {
      done += rows;
      if (Date.now() - printedAt > 10_000) print();
    },
    stop: print,
  };
}
