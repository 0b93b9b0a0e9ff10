import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { addDatabase, withSql } from '#cli/database/connect.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';
import { messageOf } from '#cli/lib/errors.ts';
import { simulate, Tally, type Community } from './community.ts';
import { cronOf } from './world.ts';

const USUAL_STEPS = 10_000;
const LONG_STEPS = 40_000;
const PROGRESS_EVERY_MS = 15_000;

function wholeNumber(text: string) {
  if (!/^[1-9]\d{0,11}$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

const options = new Command('npm run soak --')
  .description('Checks Postgres against a model of the rules, step by step.')
  .option('--steps <n>', 'steps in all', wholeNumber, 1_000_000)
  .option('--seed <n>', "the first community's seed; the others follow it", wholeNumber, 1)
  .option('--workers <n>', 'communities at a time', wholeNumber, availableParallelism())
  .option('--replay <seed>', 'run only the community with this seed', wholeNumber)
  .parse()
  .opts<{ steps: number; seed: number; workers: number; replay?: number }>();

/** Many communities, a few of them long. The long ones go first, so that the workers end together. */
function plan(): Community[] {
  if (options.replay) return [{ seed: options.replay, steps: options.steps }];
  const communities: Community[] = [];
  for (let left = options.steps; left > 0; left -= communities.at(-1)!.steps) {
    const seed = options.seed + communities.length;
    // With no jobs, each reading of a board goes through every change since the start.
    const isLong = communities.length % 25 === 12 && cronOf(seed) !== 'never';
    const steps = Math.min(left, isLong ? LONG_STEPS : USUAL_STEPS);
    communities.push({ seed, steps });
  }
  return communities.sort((a, b) => b.steps - a.steps);
}

const shown = (count: number) => count.toLocaleString('en-US');

function printSummary(tally: Tally) {
  const lines = new Map<string, string[]>();
  for (const what of [...tally.keys()].sort()) {
    const [kind = '', outcome] = what.split(': ');
    lines.set(kind, [...(lines.get(kind) ?? []), `${outcome} ${shown(tally.get(what)!)}`]);
  }
  for (const [kind, outcomes] of lines) console.log(`${kind}: ${outcomes.join(', ')}`);
}

async function soak(serverUrl: string) {
  const template = await addDatabase(serverUrl, 'template');
  await prepareLikeSupabase(template);
  await applySchemas(template);

  const waiting = plan();
  const communities = waiting.length;
  const tally = new Tally();
  const startedAt = performance.now();
  let [done, failures] = [0, 0];
  const progress = () => {
    const ms = performance.now() - startedAt;
    return `${shown(done)} of ${shown(options.steps)} steps in ${Math.round(ms / 1000)} s, ${(ms / done).toFixed(2)} ms a step`;
  };
  const timer = setInterval(() => console.log(progress()), PROGRESS_EVERY_MS).unref();

  async function work() {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const name = `seed_${next.seed}`;
      const url = await addDatabase(serverUrl, name, 'template');
      await simulate(url, next, tally, () => done++).catch((error: unknown) => {
        failures++;
        console.error(messageOf(error));
      });
      await withSql(serverUrl, (sql) => sql`drop database ${sql(name)} (force)`);
    }
  }
  await Promise.all(Array.from({ length: Math.min(options.workers, communities) }, work));
  clearInterval(timer);

  printSummary(tally);
  const missing = options.replay ? [] : tally.missing;
  if (missing.length > 0) console.error(`Never met: ${missing.join('; ')}`);
  console.log(`${progress()}. ${failures} of ${communities} communities departed from the model.`);
  return failures === 0 && missing.length === 0;
}

const server = await startScratchPostgres({ settings: { autovacuum_naptime: '10s' } });
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => void server.stop().finally(() => process.exit(1)));
}
try {
  process.exitCode = (await soak(server.url)) ? 0 : 1;
} finally {
  await server.stop();
}
