import { cpus, totalmem } from 'node:os';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { Parts } from '#cli/lib/parts.ts';
import { isMissed, tableRow, type Figure } from './figures.ts';
import { coldStart } from './measures/cold-start.ts';
import { crowd } from './measures/crowd.ts';
import { history } from './measures/history.ts';
import { memory } from './measures/memory.ts';
import { moving } from './measures/moving.ts';
import { printing } from './measures/printing.ts';
import { roundTrips } from './measures/round-trips.ts';
import { tipRate } from './measures/tip-rate.ts';
import { startRig, type Rig } from './rig.ts';

/** The history measure goes first, because the tip-rate measure adds tips to the community that they share. */
const MEASURES: Record<string, (parts: Parts, rig: Rig) => Promise<Figure[]>> = {
  history,
  tips: tipRate,
  trips: roundTrips,
  cold: coldStart,
  memory,
  crowd,
  printing,
  moving,
};

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

const program = new Command('npm run bench --')
  .addArgument(new Argument('[measures...]', 'by default, all').choices(Object.keys(MEASURES)))
  .option('--members <n>', 'in the large community', count, 100_000)
  .option('--tips <n>', 'that it already has', count, 1_000_000)
  .option('--seconds <n>', 'that a round of load lasts', count, 5)
  .parse();
const { seconds, ...size } = program.opts<{ members: number; tips: number; seconds: number }>();

const everything = new Parts();
process.once('SIGINT', () => void everything.stop().finally(() => process.exit(130)));
try {
  const rig = await startRig(everything, { size: { ...size, isWeekEnding: true }, seconds });
  const memoryGb = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} cores (${cpus()[0]?.model}), ${memoryGb} GB\n`);
  console.log('| Measure | Detail | Result | Target |\n| --- | --- | --- | --- |');
  const figures: Figure[] = [];
  for (const [name, measure] of Object.entries(MEASURES)) {
    if (program.args.length > 0 && !program.args.includes(name)) continue;
    const parts = await everything.add(new Parts());
    for (const figure of await measure(parts, rig)) {
      console.log(tableRow(figure));
      figures.push(figure);
    }
    await parts.stop();
  }
  console.log(`\nTargets missed: ${figures.filter(isMissed).length}`);
} finally {
  await everything.stop();
}
