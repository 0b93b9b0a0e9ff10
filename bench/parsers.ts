// Times each parser on hostile input of one length and of ten times that. Linear work takes about
// 10 times as long, and quadratic about 100. Arguments choose parsers by a part of their name.
import { COMMON_WORDS, type Parser } from '../tests/parsers/parser.ts';
import { PARSERS, tryReading } from '../tests/parsers/parsers.ts';

const DEFAULT_LENGTH = 20_000;
/** Every shape is tried once at this length, and the slowest are then measured with care. */
const SCREENING_LENGTH = 4000;
const SHAPES_MEASURED = 4;
const WORST_RATIO = 30;
/** Below this, a ratio is mostly noise. */
const NEGLIGIBLE_MS = 2;

interface Shape {
  place: string;
  /** Repeated in turn, each for an equal part of the length. */
  runs: string[];
}

/** Each word repeated, alone, before a letter, a space or the next word, and as two runs. */
function shapesOf({ words, places = ['…!'] }: Parser): Shape[] {
  const runs = [...words, ...COMMON_WORDS].flatMap((word, index, all) => {
    const next = all[index + 1] ?? '';
    return [[word], [`${word}a`], [`${word} `], [word + next], [word, next || 'a']];
  });
  return places.flatMap((place) => runs.map((one) => ({ place, runs: one })));
}

/** This thread's CPU time, at its best, so that a busy machine matters little. */
async function cost(parser: Parser, shape: Shape, length: number, repeats = 1): Promise<number> {
  const part = length / shape.runs.length;
  const run = shape.runs.map((unit) => unit.repeat(part / unit.length)).join('');
  const text = shape.place.split('…').join(run);
  let best = Infinity;
  for (let count = 0; count < 2; count++) {
    const [cpu, start] = [process.threadCpuUsage(), performance.now()];
    for (let repeat = 0; repeat < repeats; repeat++) await tryReading(parser, text);
    const { user, system } = process.threadCpuUsage(cpu);
    // Some systems count CPU in whole ticks, which a short call falls between.
    best = Math.min(best, performance.now() - start, (user + system) / 1000 || Infinity);
  }
  return best / repeats;
}

async function measure(parser: Parser): Promise<{ line: string; isLinear: boolean }> {
  const { length = DEFAULT_LENGTH } = parser;
  const screened = [];
  for (const shape of shapesOf(parser)) {
    screened.push({ shape, ms: await cost(parser, shape, Math.min(length, SCREENING_LENGTH)) });
  }
  const measured = [];
  for (const { shape } of screened.toSorted((a, b) => b.ms - a.ms).slice(0, SHAPES_MEASURED)) {
    const ms = await cost(parser, shape, length, 2);
    // Ten times as often, so that both make as much garbage.
    const ratio = ms / (await cost(parser, shape, length / 10, 20));
    measured.push({ shape, ms, ratio, isLinear: ratio <= WORST_RATIO || ms < NEGLIGIBLE_MS });
  }
  const worst = measured.reduce((a, b) =>
    (+a.isLinear - +b.isLinear || b.ratio - a.ratio) > 0 ? b : a,
  );
  const figures = `${worst.ratio.toFixed(1).padStart(6)}× ${worst.ms.toFixed(1).padStart(8)} ms`;
  const culprit = worst.isLinear ? '' : `  NOT LINEAR: ${JSON.stringify(worst.shape).slice(-120)}`;
  return {
    line: `${parser.name.padEnd(30)}${figures} for ${length.toLocaleString('en-US')}${culprit}`,
    isLinear: worst.isLinear,
  };
}

const wanted = process.argv.slice(2);
for (const parser of PARSERS) {
  if (wanted.length > 0 && !wanted.some((part) => parser.name.includes(part))) continue;
  const { line, isLinear } = await measure(parser);
  console.log(line);
  if (!isLinear) process.exitCode = 1;
}
