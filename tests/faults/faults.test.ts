// BREN_FAULT_ROUNDS repeats every fault, and BREN_FAULT_BURST sets how many of each kind act at once.
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { Parts } from '#cli/lib/parts.ts';
import { KINDS } from './crowd.ts';
import { SERVICES } from './faulty-network.ts';
import { killFunctions } from './processes.ts';
import { PATIENTLY, type Scene, startScene } from './scene.ts';

const ROUNDS = Number(process.env.BREN_FAULT_ROUNDS ?? 1);
const BURST = Math.max(4, Number(process.env.BREN_FAULT_BURST ?? 6));
const TIMEOUT_MS = 2 * PATIENTLY.timeout;

const parts = new Parts();
let scene: Scene;
// Once, and here because only a test may poll.
beforeEach(async () => {
  if (scene) return;
  scene = await startScene(parts);
  // Bren meets the regulars, and has something to lose.
  await burst();
  await scene.expectPromiseKept();
}, TIMEOUT_MS);
afterAll(() => parts.stop());

async function burst(size = BURST) {
  return (await scene.crowd.prepare(size))();
}

/** The kinds of which a delivery has failed, among the deeds from this one on. */
function kindsHit(first: number) {
  const hit = scene.crowd.deeds.slice(first).filter(({ failures }) => failures > 0);
  return KINDS.filter((kind) => hit.some((deed) => deed.kind === kind));
}

const VICTIMS = [
  {
    name: 'Postgres',
    kill: () => scene.postgres.kill(),
    revive: async () => {
      await scene.postgres.restart();
      await expect.poll(() => scene.bren.sql`select`, PATIENTLY).toHaveLength(1);
    },
  },
  // The next request starts a function again.
  { name: 'every function', kill: async () => killFunctions(), revive: async () => {} },
];

describe.each(Array.from({ length: ROUNDS }, (_, index) => index + 1))(
  'round %i: each tip counts once, each code is paid once, and the audit passes',
  { timeout: TIMEOUT_MS },
  () => {
    // A killed function's statement goes on to commit, so its retry meets a tip that nobody was told of.
    test.each(VICTIMS)('when $name is killed halfway through writes', async ({ kill, revive }) => {
      const { crowd } = scene;
      const start = await crowd.prepare(BURST);
      await burst();

      const [first, over] = [crowd.deeds.length, Promise.withResolvers<void>()];
      const writes = await scene.holdWrites();
      crowd.calm = over.promise;
      const load = start();
      try {
        await writes.untilEachKindIsHeld();
        await kill();
      } finally {
        await writes.release();
      }
      await expect.poll(() => kindsHit(first), PATIENTLY).toEqual(KINDS);
      await revive();
      over.resolve();

      await load;
      await scene.expectPromiseKept();
    });

    test.each(VICTIMS)('when $name is killed as a payment reaches the chain', async (victim) => {
      const { crowd, network } = scene;
      const [start, startMore] = [await crowd.prepare(BURST), await crowd.prepare(BURST)];
      const [paying, killed] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
      network.planned.chain.push(() => {
        paying.resolve();
        return killed.promise;
      });
      await start();
      // The sender may be waiting for cron.
      await scene.asMinutesPass(async () => network.planned.chain).toEqual([]);
      await paying.promise;

      // It dies at the first answer to these, when that commit is only moments old.
      const [first, over] = [crowd.deeds.length, Promise.withResolvers<void>()];
      crowd.calm = over.promise;
      const more = startMore();
      const isAnswered = () => crowd.deeds.slice(first).some((deed) => deed.isAcknowledged);
      await expect.poll(isAnswered, { ...PATIENTLY, interval: 1 }).toBe(true);
      await victim.kill();
      killed.resolve();
      await victim.revive();
      over.resolve();

      await more;
      await scene.expectPromiseKept();
    });

    test('when every service answers 429, loses an answer and times out', async () => {
      const { bren, crowd, network } = scene;
      const faults = ['429', 'lose', 'stall'] as const;
      network.done.length = 0;
      for (const service of SERVICES) network.planned[service].push(...faults);
      const chats: { id: number }[] = [];
      const keepBusy = async () => {
        if (Object.values(network.planned).flat().length === 0) return;
        chats.push(await crowd.provokeReply());
        await burst(2);
      };

      await burst();
      const expected = SERVICES.flatMap((service) => faults.map((fault) => `${service} ${fault}`));
      await scene
        .asMinutesPass(async () => network.done, keepBusy)
        .toEqual(expect.arrayContaining(expected));

      await scene.expectPromiseKept();
      const isUnanswered = ({ id }: { id: number }) => bren.telegram.transcript(id).length < 2;
      await scene.asMinutesPass(async () => chats.filter(isUnanswered)).toEqual([]);
    });
  },
);
