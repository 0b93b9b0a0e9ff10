import { resetsOf } from '../model/affiliates.ts';
import { DAY, MINUTE } from '../model/clock.ts';
import type { Model } from '../model/state.ts';
import { HOLD, takeBack } from '../model/tips.ts';
import { sql, type Kind, type Step } from '../step.ts';
import type { World } from '../world.ts';

/** The jobs that leave a record. Each gives the SQL that counts it, and the model's count. */
const RECORDING_JOBS: Record<string, (model: Model) => [string, number]> = {
  expire_held_tips(model) {
    const lapsed = [...model.held].filter(({ at }) => at + HOLD <= model.clock.now);
    for (const tip of lapsed) takeBack(model, tip);
    if (lapsed.length > 0) model.met.push('a held tip lapses');
    return [`bren.tips where status = 'held'`, model.held.size];
  },
  close_weeks({ tips, clock }) {
    const monday = clock.firstDay('week');
    return ['bren.weeks', Math.max(0, Math.ceil((monday - (tips[0]?.day ?? monday)) / 7))];
  },
  reset_budgets: (model) => [
    `bren.budget_journal where kind = 'reset'`,
    [...model.members].reduce((all, one) => all + resetsOf(model, one), model.resetsOfMerged),
  ],
  refund_expired_events: ({ events, clock }) => [
    `bren.budget_journal where kind = 'expire'`,
    events.filter(({ cancelled, expiresAt }) => !cancelled && expiresAt <= clock.now).length,
  ],
};
const CALLING_OUT = ['wake_worker', 'advance_claims', 'catch_up_farcaster', 'mirror_to_stack'];

/** Every other job, such as rolling up the boards or pruning, must change no answer. */
const SILENT_JOBS = sql`array(select bren.run_job(name) from bren.jobs where name <> all (${[...Object.keys(RECORDING_JOBS), ...CALLING_OUT]}) order by name)`;

function runJobs({ model }: World, names: string[], withSilentJobs: boolean): Step {
  const counts = names.map((name) => RECORDING_JOBS[name]!(model));
  const calls = names.map((name, at) => sql`sim.count_after(${name}, ${counts[at]![0]})`);
  if (withSilentJobs) calls.push(`cardinality(${SILENT_JOBS})`);
  const ranSome = (jobs: number) => jobs > 0;
  const result = [...counts.map(([, count]) => count), ...(withSilentJobs ? [ranSome] : [])];
  return { call: `array[${calls.join(', ')}]`, result };
}

export const timeSteps: Record<string, Kind> = {
  'let time pass': {
    weight: 30,
    make(world) {
      const { random, model } = world;
      const { clock } = model;
      const monday = clock.firstDay('week');
      const weekLength = clock.endOf('week') - clock.midnight(monday);
      const hasOddLength = weekLength !== 7 * DAY;
      if (random.chance(hasOddLength ? 0.5 : 0.15)) {
        clock.now = Math.max(
          clock.now,
          clock.endOf('week') - random.pick([0, 1, 2 * MINUTE, 2 * MINUTE]),
        );
        if (random.chance(0.5)) world.urged.push('tip on Slack', 'undo');
        if (hasOddLength)
          model.met.push(`the end of a ${weekLength < 7 * DAY ? 'short' : 'long'} week`);
      } else {
        clock.now += random.between(0, random.chance(0.02) ? 35 * DAY : DAY);
      }
      const member = world.signIn()?.member;
      if (member) model.touched.add(member);
      return world.cron === 'on time'
        ? runJobs(world, Object.keys(RECORDING_JOBS), true)
        : { call: 'true' };
    },
  },

  'run a job': {
    weight: 10,
    make(world) {
      if (world.cron === 'never') return;
      return runJobs(world, [world.random.any(Object.keys(RECORDING_JOBS))!], false);
    },
  },

  'run the silent jobs': {
    weight: 6,
    make: (world) => (world.cron === 'never' ? undefined : runJobs(world, [], true)),
  },
};
