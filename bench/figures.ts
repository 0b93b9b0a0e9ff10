/** One line of the report. */
export interface Figure {
  measure: string;
  /** What was measured, with its unit. */
  detail: string;
  result: number;
  unit: string;
  /** Absent when the figure is only for information. */
  target?: { atLeast: number } | { atMost: number };
}

export function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? NaN;
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes turns, so that a slow spell of the machine falls on all alike, and gives each one's median. */
export async function sideBySide<Name extends string>(
  rounds: number,
  timers: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => Promise<number>>(timers).map(([name, read]) => ({
    name,
    read,
    values: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { read, values } of entries) values.push(await read());
  }
  const medians = entries.map(({ name, values }) => [name, median(values)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

export function show(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

export function isMissed({ result, target }: Figure): boolean {
  if (!target) return false;
  return !('atLeast' in target ? result >= target.atLeast : result <= target.atMost);
}

export function tableRow(figure: Figure): string {
  const { measure, detail, result, unit, target } = figure;
  const bound = target && ('atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`);
  const verdict = bound ? `${bound}${unit}: ${isMissed(figure) ? '**missed**' : 'met'}` : '';
  return `| ${measure} | ${detail} | ${show(result)}${unit} | ${verdict} |`;
}
