import { CHAT_PLATFORMS, type ChatPlatform } from '#shared/platform-names.generated.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { openClient, type Call } from '../client.ts';
import { show, sideBySide, type Figure } from '../figures.ts';
import { bundleOf, runBundle } from '../function.ts';
import type { Rig } from '../rig.ts';
import { addRivalTables } from '../rivals/tables.ts';
import { addPlatformPeople, memberTip, platformTip } from '../webhooks.ts';

const ROUNDS = 15;

/** From starting the process to the answer to its first tip, with a new connection to Postgres. */
export async function coldStart(_parts: Parts, rig: Rig): Promise<Figure[]> {
  const { url, sql, members, tips } = await rig.community('cold', { members: 1000, tips: 1000 });
  await addRivalTables(sql);
  await addPlatformPeople(sql);

  async function firstAnswer(name: string, call: Call): Promise<number> {
    const bundle = await bundleOf(name);
    const start = performance.now();
    const running = await runBundle(bundle, rig.envFor(url));
    try {
      await (await openClient(running.port)).send(call);
      return performance.now() - start;
    } finally {
      await running.stop();
    }
  }

  const times = await sideBySide(ROUNDS, {
    bare: () => firstAnswer('bare', memberTip(rig.secrets, members)),
    ...(Object.fromEntries(
      CHAT_PLATFORMS.map((name) => [name, () => firstAnswer(name, platformTip(name, rig.secrets))]),
    ) as Record<ChatPlatform, () => Promise<number>>),
  });
  const recorded = (await sql`select from bren.tips`).count - tips;
  if (recorded !== ROUNDS * CHAT_PLATFORMS.length)
    throw new Error(`Only ${recorded} first tips were recorded.`);

  return CHAT_PLATFORMS.map((name) => ({
    measure: `Cold start of \`${name}\`, against the bare handler`,
    detail: `${show(times[name])} against ${show(times.bare)} ms`,
    result: times[name] / times.bare,
    unit: '×',
    target: { atMost: 2 },
  }));
}
