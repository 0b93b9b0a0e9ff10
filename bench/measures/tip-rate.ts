import { rollUpBoards } from '#cli/database/roll-up-boards.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { load, type Call } from '../client.ts';
import { millisecondsOf, show, sideBySide, type Figure } from '../figures.ts';
import { peakMegabytes } from '../process-usage.ts';
import type { Rig } from '../rig.ts';
import { addRivalTables } from '../rivals/tables.ts';
import { MAIN_PLATFORM } from '../main-platform.ts';
import { memberTip } from '../webhooks.ts';

const CLIENTS = 32;
const WARM_UPS = 3;
const ROUNDS = 9;

export async function tipRate(parts: Parts, rig: Rig): Promise<Figure[]> {
  const { url, sql, members } = await rig.community('large', rig.size);
  await addRivalTables(sql);
  await sql`checkpoint`;
  const bare = await parts.add(rig.run('bare', url));
  const legacy = await parts.add(rig.run('legacy', url));
  const bren = await parts.add(rig.run(MAIN_PLATFORM, url));
  const countTips = async (): Promise<number> => (await sql`select from bren.tips`).count;
  const tipsBefore = await countTips();
  let acknowledged = 0;

  async function rate(port: number, hotShare = 0, alongside?: Promise<unknown>): Promise<number> {
    let answered = 0;
    const elapsed = await millisecondsOf(async () => {
      const next = (): Call => memberTip(rig.secrets, members, hotShare);
      [answered] = await Promise.all([
        load(port, next, { clients: CLIENTS, seconds: rig.seconds }),
        alongside,
      ]);
    });
    if (port === bren.port) acknowledged += answered;
    return (1000 * answered) / elapsed;
  }

  // Each round folds what the one before it queued, so the boards' cost is inside the figure.
  const sustained = (hotShare: number): Promise<number> =>
    rate(bren.port, hotShare, sql`select bren.fold_boards()`.execute());
  // Rounds are short enough that nobody's connections reach their idle timeout between turns.
  const timers = {
    bare: () => rate(bare.port),
    legacy: () => rate(legacy.port),
    spread: () => sustained(0),
    hot: () => sustained(0.5),
  };
  await sideBySide(WARM_UPS, timers);
  const rates = await sideBySide(ROUNDS, timers);
  await rollUpBoards(sql);
  const recorded = (await countTips()) - tipsBefore;
  if (recorded !== acknowledged)
    throw new Error(`${acknowledged} tips were acknowledged and ${recorded} recorded.`);

  const ratio = (measure: string, ours: number, theirs: number, atLeast: number): Figure => ({
    measure,
    detail: `${show(ours)} against ${show(theirs)} a second`,
    result: ours / theirs,
    unit: '×',
    target: { atLeast },
  });
  return [
    ratio('Tips, against a bare insert', rates.spread, rates.bare, 0.5),
    ratio("Tips, against the legacy Bren's ten calls", rates.spread, rates.legacy, 5),
    ratio('Half of them to one member, against spread out', rates.hot, rates.spread, 0.6),
    await peakMegabytes(`\`${MAIN_PLATFORM}\` under that load`, bren.pid, 128),
  ];
}
