// Runs one seeded community against a database of its own.
import { readFile } from 'node:fs/promises';
import postgres, { type Sql } from 'postgres';
import { messageOf } from '#cli/lib/errors.ts';
import { difference } from './match.ts';
import { budgetOf } from './model/affiliates.ts';
import { ALL_TIME, labelOf, scoreOf } from './model/boards.ts';
import { iso } from './model/clock.ts';
import { allowanceOf } from './model/members.ts';
import type { Model } from './model/state.ts';
import type { Step } from './step.ts';
import { nextStep, REQUIRED } from './steps/index.ts';
import { fullComparison } from './steps/reading.ts';
import { address, ADMIN, newWorld } from './world.ts';

/** The model needs no answer from Postgres, so this many steps are sent ahead, in order. */
const STEPS_AHEAD = 50;

export interface Community {
  seed: number;
  steps: number;
}

/** How often each outcome and situation was met. */
export class Tally extends Map<string, number> {
  count(what: string) {
    this.set(what, (this.get(what) ?? 0) + 1);
  }

  get missing() {
    return REQUIRED.filter((what) => !this.has(what));
  }
}

interface Answer {
  result: { refusal?: string; code?: string } | null;
  balances: unknown;
}

async function prepare(sql: Sql, { clock, rate }: Model) {
  await sql.unsafe(await readFile(new URL('harness.sql', import.meta.url), 'utf8'));
  await sql`select set_config('sim.now', ${iso(clock.now)}, false)`;
  await sql`update bren.settings set time_zone = ${clock.zone}, button_platforms = '{telegram,slack}'`;
  await sql`select sim.sign_up(${ADMIN}), bren.appoint_admin(${ADMIN})`;
  await sql`insert into bren.token (chain_id, address, decimals, symbol) values (1, ${address(1)}, 18, 'SAMPLE')`;
  await sql`select bren.register_distributor(${address(2)}, 0, ${address(3)})`;
  await sql`update bren.distributor set rate = ${String(rate)}`;
}

function touchedBalances(model: Model) {
  const members = [...model.touched].filter((member) => model.members.has(member));
  model.touched.clear();
  return Object.fromEntries(
    members.map((member) => [
      labelOf(member),
      {
        points: scoreOf(model, member, ALL_TIME).points,
        allowance: allowanceOf(model, member),
        budget: budgetOf(model, member),
      },
    ]),
  );
}

/** Gives the outcome's name, or throws how the answer departs from the model. */
function judge({ result, balances }: Answer, step: Step, expectedBalances: unknown) {
  step.onAnswer?.(result);
  const outcome = result?.refusal ?? result?.code ?? 'ok';
  const allowed = step.refusals?.length ? step.refusals : ['ok'];
  if (!allowed.includes(outcome)) {
    throw new Error(`outcome: the model has ${allowed.join(' or ')}, and Postgres ${outcome}`);
  }
  const hasPattern = outcome === 'ok' && step.result !== undefined;
  const found =
    (hasPattern ? difference(result, step.result, 'result') : undefined) ??
    difference(balances, expectedBalances, 'balances');
  if (found) throw new Error(found);
  return outcome;
}

export async function simulate(
  url: string,
  { seed, steps }: Community,
  tally: Tally,
  onStep?: () => void,
) {
  const sql = postgres(url, {
    max: 1,
    max_lifetime: null,
    onnotice: () => {},
    connection: { synchronous_commit: 'off', jit: 'off' },
  });
  const world = newWorld(seed);
  const { model } = world;
  const pending: (() => Promise<void>)[] = [];
  async function judgeAllBut(count: number) {
    while (pending.length > count) await pending.shift()!();
  }

  function send(number: number, kind: string, step: Step) {
    const now = iso(model.clock.now);
    const balances = touchedBalances(model);
    const situations = model.met.splice(0);
    const ask = async (call: string, watched = '') =>
      (await sql`select sim.step(${now}, ${step.as ?? null}, ${call}, ${watched}) as answer`)[0]!
        .answer as Answer;
    const answer = ask(step.call, Object.keys(balances).join(' '));
    // It is awaited in its turn, unless an earlier step has failed by then.
    answer.catch(() => {});

    pending.push(async () => {
      try {
        tally.count(`${kind}: ${judge(await answer, step, balances)}`);
        await step.followUp?.(async (call) => (await ask(call)).result);
      } catch (error) {
        const lines = [
          `Seed ${seed}, step ${number} (${kind}), at ${now}${step.as ? `, as ${step.as}` : ''}`,
          messageOf(error),
          `Call: ${step.call}`,
          `Replay: npm run soak -- --replay ${seed} --steps ${number}`,
        ];
        throw new Error(lines.join('\n  '));
      }
      for (const situation of situations) tally.count(`situation: ${situation}`);
    });
  }

  try {
    await prepare(sql, model);
    // Each comparison reads the whole history, so they grow further apart.
    let nextComparison = 1000;
    for (let number = 1; number <= steps; number++) {
      const [kind, step] = nextStep(world);
      send(number, kind, step);
      if (step.followUp) await judgeAllBut(0);
      if (number === nextComparison || number === steps) {
        for (const part of fullComparison(model)) send(number, 'compare everything', part);
        nextComparison += Math.max(1000, Math.floor(number / 3));
      }
      if (pending.length >= STEPS_AHEAD) await judgeAllBut(STEPS_AHEAD / 2);
      onStep?.();
    }
    await judgeAllBut(0);
    tally.count(`jobs: ${world.cron}`);
  } finally {
    await sql.end();
  }
}
