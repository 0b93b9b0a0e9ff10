import { randomUUID } from 'node:crypto';
import { connect } from '#cli/database/connect.ts';
import { rollUpBoards } from '#cli/database/roll-up-boards.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { openClient } from '../client.ts';
import { millisecondsOf, show, sideBySide, type Figure } from '../figures.ts';
import type { Community, Rig } from '../rig.ts';
import { MAIN_PLATFORM } from '../main-platform.ts';
import { memberTip } from '../webhooks.ts';

const ADMIN = 'admin@example.com';
/** With how often each is timed. Tips come first, and are then folded, as cron would. */
const OPERATIONS = {
  Tip: 1500,
  'Leaderboard page': 500,
  "A member's rank": 1000,
  'Admin overview': 30,
};
type Operation = keyof typeof OPERATIONS;
type Readers = Record<Operation, () => Promise<unknown>>;
/** A minute of the busiest hour of 10 million members. */
const UNFOLDED_TIPS = 10_000;

async function readersOf(
  parts: Parts,
  rig: Rig,
  { url, sql, members }: Community,
): Promise<Readers> {
  const webhook = await openClient((await parts.add(rig.run(MAIN_PLATFORM, url))).port);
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

  // A member with no points is answered at once, and the smaller community has far more of them.
  const ranked = await sql`select member_id from bren.totals where side = 'received'`;

  return {
    Tip: () => webhook.send(memberTip(rig.secrets, members)),
    'Leaderboard page': () =>
      api.send({ path: '/api/v1/leaderboard?period=all&limit=25', expect: '"rank":1,' }),
    async "A member's rank"() {
      const id = ranked[Math.floor(Math.random() * ranked.length)]?.member_id;
      const found = await sql`select where bren.member_rank(${id}, 'received', 'all') > 0`;
      if (found.count === 0) throw new Error(`Member ${id} has no rank.`);
    },
    async 'Admin overview'() {
      const found = await admin`select where public.admin_overview() is not null`;
      if (found.count === 0) throw new Error('The overview was refused.');
    },
  };
}

async function storage(large: Community, small: Community): Promise<Figure> {
  const bytesOf = async ({ sql }: Community): Promise<number> =>
    Number((await sql`select pg_database_size(current_database()) as bytes`)[0]?.bytes);
  const [many, few] = [await bytesOf(large), await bytesOf(small)];
  return {
    measure: 'Storage for a tip, with its indexes and boards',
    detail: `${show(many / 1e6)} against ${show(few / 1e6)} MB`,
    result: (many - few) / (large.tips - small.tips),
    unit: ' bytes',
  };
}

/** Readers add what is still queued, so they are slowest just before a fold. */
async function beforeAFold({ sql }: Community, readers: Readers): Promise<Figure[]> {
  for (let tip = 0; tip < UNFOLDED_TIPS; tip++) await readers.Tip();
  const times = await sideBySide(20, {
    page: () => millisecondsOf(readers['Leaderboard page']),
    rank: () => millisecondsOf(readers["A member's rank"]),
  });
  const figure = (what: string, result: number): Figure => ({
    measure: `${what}, with ${show(UNFOLDED_TIPS)} tips not yet folded`,
    detail: '',
    result,
    unit: ' ms',
  });
  return [
    figure('Leaderboard page', times.page),
    figure("A member's rank", times.rank),
    figure('The roll-up', await millisecondsOf(() => rollUpBoards(sql))),
  ];
}

export async function history(parts: Parts, rig: Rig): Promise<Figure[]> {
  const large = await rig.community('large', rig.size);
  const small = await rig.community('small', { ...rig.size, tips: rig.size.tips / 10 });
  const [many, few] = [await readersOf(parts, rig, large), await readersOf(parts, rig, small)];

  const figures: Figure[] = [];
  for (const [name, rounds] of Object.entries(OPERATIONS) as [Operation, number][]) {
    for (const { sql } of [large, small]) {
      await rollUpBoards(sql);
      await sql`vacuum bren.board_changes`;
    }
    const times = await sideBySide(rounds, {
      many: () => millisecondsOf(many[name]),
      few: () => millisecondsOf(few[name]),
    });
    figures.push({
      measure: `${name}, with ten times the tips`,
      detail: `${show(times.many)} against ${show(times.few)} ms`,
      result: times.many / times.few,
      unit: '×',
      target: { atMost: 1.3 },
    });
  }
  return [...figures, await storage(large, small), ...(await beforeAFold(large, many))];
}
