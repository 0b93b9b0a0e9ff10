import type { Kind, Step } from '../step.ts';
import { CRONS, type World } from '../world.ts';
import { accessSteps } from './access.ts';
import { adminSteps } from './admin.ts';
import { affiliateSteps } from './affiliates.ts';
import { ceilingSteps } from './ceilings.ts';
import { claimSteps } from './claims.ts';
import { memberSteps } from './members.ts';
import { messageSteps } from './messages.ts';
import { partnerSteps } from './partners.ts';
import { questionSteps } from './questions.ts';
import { readingSteps } from './reading.ts';
import { timeSteps } from './time.ts';

const KINDS = Object.entries<Kind>({
  ...messageSteps,
  ...questionSteps,
  ...memberSteps,
  ...adminSteps,
  ...accessSteps,
  ...affiliateSteps,
  ...claimSteps,
  ...partnerSteps,
  ...ceilingSteps,
  ...timeSteps,
  ...readingSteps,
});
const LOTS = KINDS.flatMap((kind) => Array.from({ length: kind[1].weight }, () => kind));

const SITUATIONS = [
  'a message pays several',
  'an allowance is spent to the last point',
  'a held tip is released',
  'a held tip goes back',
  'a held tip lapses',
  'a name is seen too late',
  'a name is seen in the wrong group',
  'a name is known only from elsewhere',
  'a name changes hands',
  'an outdated name',
  'a listed address moves',
  'a question is pressed again',
  'a press comes too late',
  'a typed tip closes a question',
  'an undo after the reset',
  'a void after the reset',
  'a void leaves a debt',
  'an account is linked back',
  'a reversal sorts later tips',
  'two budgets are joined',
  'a redemption is repeated',
  'points miss an epoch that is under way',
  'a proof holds',
  'a payout passes one that is over the ceiling',
  'the end of a short week',
  'the end of a long week',
];

/** All that a run must meet before it may pass. */
export const REQUIRED = [
  ...KINDS.flatMap(([name, { refusals = [] }]) =>
    ['ok', ...refusals].map((outcome) => `${name}: ${outcome}`),
  ),
  ...SITUATIONS.map((situation) => `situation: ${situation}`),
  ...CRONS.map((cron) => `jobs: ${cron}`),
  'compare everything: ok',
];

export function nextStep(world: World): [kind: string, step: Step] {
  const { random, model } = world;
  model.clock.now += random.chance(0.2) ? 1 : random.between(1, 40_000);
  for (;;) {
    const urged = world.urged.shift();
    const [name, kind] = urged ? KINDS.find(([name]) => name === urged)! : random.any(LOTS)!;
    const step = kind.make(world);
    if (step) return [name, step];
  }
}
