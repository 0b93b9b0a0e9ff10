import { randomUUID } from 'node:crypto';
import { connect } from '../../cli/database/connect.ts';
import { foldBoards } from '../../cli/database/fold-boards.ts';
import type { Parts } from '../../cli/stack/parts.ts';
import { openClient } from '../client.ts';
import { millisecondsOf, show, sideBySide, type Figure } from '../figures.ts';
import type { Community, Rig } from '../rig.ts';
import { telegramTip } from '../webhooks.ts';

const ADMIN = 'admin@example.com';
/** With how often each is timed. Tips come first, and are then folded, as cron would. */
const READINGS = {
  Tip: 1500,
  'Leaderboard page': 500,
  "A member's rank": 1000,
  'Admin overview': 30,
};
type Reading = keyof typeof READINGS;

async function readersOf(
  parts: Parts,
  rig: Rig,
  { url, sql, members }: Community,
): Promise<Record<Reading, () => Promise<unknown>>> {
  const telegram = await openClient((await parts.add(rig.run('telegram', url))).port);
  const api = await openClient((await parts.add(rig.run('api', url))).port);

  // The overview and ranks have no function in front of them, so they are timed at the database.
  const userId = randomUUID();
  await sql`insert into auth.users (id, email, email_confirmed_at) values (${userId}, ${ADMIN}, now())`;
  await sql`select bren.appoint_admin(${ADMIN})`;
  await sql`update bren.sign_ins set auth_user_id = ${userId}`;
  const admin = connect(url);
  await parts.add({ stop: () => admin.end() });
  const claims = JSON.stringify({ sub: userId, role: 'authenticated' });
  await admin`select set_config('request.jwt.claims', ${claims}, false), set_config('role', 'authenticated', false)`;

  return {
    Tip: () => telegram.send(telegramTip(rig.secrets, members)),
    'Leaderboard page': () =>
      api.send({ path: '/api/v1/leaderboard?period=all&limit=25', expect: '"rank":1,' }),
    "A member's rank": () =>
      sql`select bren.member_rank(${1 + Math.floor(Math.random() * members)}, 'received', 'all')`,
    async 'Admin overview'() {
      const found = await admin`select where public.admin_overview() is not null`;
      if (found.count === 0) throw new Error('The overview was refused.');
    },
  };
}

export async function history(parts: Parts, rig: Rig): Promise<Figure[]> {
  const large = await rig.community('large', rig.size);
  const small = await rig.community('small', { ...rig.size, tips: rig.size.tips / 10 });
  const [many, few] = [await readersOf(parts, rig, large), await readersOf(parts, rig, small)];

  const figures: Figure[] = [];
  for (const [name, rounds] of Object.entries(READINGS) as [Reading, number][]) {
    for (const { sql } of [large, small]) {
      await foldBoards(sql);
      await sql`vacuum bren.board_changes`;
    }
    const times = await sideBySide(rounds, {
      many: () => millisecondsOf(many[name]),
      few: () => millisecondsOf(few[name]),
    });
    figures.push({
      measure: `${name}, with ten times the tips`,
      readings: `${show(times.many)} against ${show(times.few)} ms`,
      result: times.many / times.few,
      unit: '×',
      target: { atMost: 1.3 },
    });
  }
  return figures;
}
