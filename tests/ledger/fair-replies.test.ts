import { expect, onTestFinished, test, vi } from 'vitest';
import { openDatabase } from '#shared/database/client.ts';
import type { MessageRequest, Person } from '#shared/messages/request.ts';
import { drainOutbox } from '#shared/outbox/drain.ts';
import type { OutboxHandler, OutboxRow, Pace } from '#shared/outbox/types.ts';
import { outbox as doctorsCheck } from '#cli/doctor/database.ts';
import { setClock } from '../support/index.ts';
import { freshLedger, person, requestOf, tipRequest } from '../support/ledger.ts';

const GROUP_PACE: Pace = { gapMs: 1000, perMinute: 20, busyAt: 10 };
const [flooder, ana] = [person(1, 'flooder'), person(2, 'ana')];

async function scene(platform: MessageRequest['platform'] = 'telegram') {
  const { sql, receive } = await freshLedger();
  let now = Date.parse('2027-01-05T12:00Z');
  const skip = (seconds: number) => setClock(sql, new Date((now += seconds * 1000)).toISOString());
  await skip(0);
  const replyTo = (from: Person) => ({ platform, reply: { target: from.id, silentOn: [] } });
  return {
    sql,
    skip,
    receive,
    ask: (from: Person) =>
      receive(requestOf(from, { kind: 'question', topic: 'points' }, replyTo(from))),
    tip: (from: Person) => receive(tipRequest(from, 1, ana, replyTo(from))),
    /** Sends the next row, if one may go, and gives its payload. */
    send: async () => {
      const [claimed] =
        await sql`select bren.claim_outbox(${sql.json([platform, 'slack_waiting'])}, null, 1) as claim`;
      const [row]: OutboxRow<{ target?: string; outcome?: { kind: string } }>[] =
        claimed!.claim.rows;
      if (!row) return undefined;
      const attempt = sql.json({ kind: 'sent', pace: { ...GROUP_PACE } });
      await sql`select bren.finish_outbox(${row.id}, ${row.lease}, ${attempt})`;
      await skip(2);
      return row.payload;
    },
    waiting: () => sql`
      select payload #>> '{outcome,kind}' as kind, count(*)::int from bren.outbox
      where status = 'pending' group by 1 order by 1`,
  };
}

test.each(['telegram', 'slack'] as const)(
  'on %s, questions push out only the same sender’s older questions',
  async (platform) => {
    const { sql, ask, tip, waiting } = await scene(platform);
    await ask(ana);
    for (let count = 0; count < 25; count++) await tip(flooder);
    for (let count = 0; count < 25; count++) await ask(flooder);
    expect(await waiting()).toEqual([
      { kind: 'points', count: 11 },
      { kind: 'tipped', count: 20 },
    ]);
    expect(
      await sql`select status from bren.outbox where id in (1, 2, 27, 51) order by id`.values(),
    ).toEqual([['pending'], ['expired'], ['expired'], ['pending']]);
  },
);

test.each([1, 3])(
  'while %i members flood a group for minutes, each other member is next',
  async (count) => {
    const { ask, send, skip } = await scene();
    const flooders = Array.from({ length: count }, (_, index) =>
      person(10 + index, `flooder${index}`),
    );
    let toFlooders = 0;
    for (let round = 0; round < 18; round++) {
      for (let turn = 0; turn < 4; turn++) {
        for (const one of [...flooders, ...flooders]) await ask(one);
        if (await send()) toFlooders++;
        else await skip(2);
      }
      for (const one of flooders) await ask(one);
      const other = person(100 + round);
      await ask(other);
      expect((await send())?.target).toBe(other.id);
    }
    expect(toFlooders).toBeGreaterThan(10);
  },
);

test('answers expire, the sign of a tip later, and nothing else ever does', async () => {
  const { sql, ask, tip, receive, send, skip } = await scene('slack');
  await ask(ana);
  await tip(flooder);
  await skip(6 * 60);
  expect([(await send())?.outcome?.kind, await send()]).toEqual(['tipped', undefined]);

  await tip(flooder);
  await receive(requestOf(ana, { kind: 'question', topic: 'welcome' }, { platform: 'slack' }));
  await sql`select bren.enqueue('slack', '-1', '{"outcome": {"kind": "digest"}}')`;
  const reply: MessageRequest['reply'] = {
    target: {},
    silentOn: ['everything'],
    notices: [{ lane: 'U2', target: 'notice' }],
  };
  for (let count = 0; count < 25; count++) {
    await receive(tipRequest(flooder, 1, ana, { platform: 'slack', reply }));
    await sql`select bren.enqueue('slack_waiting', '-1', '{"target": "act"}')`;
  }
  await skip(24 * 3600);
  await sql`select bren.expire_answers()`;
  expect(
    await sql`select service, lane, count(*)::int from bren.outbox where status = 'pending' group by 1, 2 order by 1, 3`.values(),
  ).toEqual([
    ['slack', '-1', 2],
    ['slack', 'U2', 25],
    ['slack_waiting', '-1', 25],
  ]);
});

test('expired answers alarm nobody, even before a job has marked them, and are pruned', async () => {
  const { sql, ask, skip } = await scene();
  for (let count = 0; count < 12; count++) await ask(flooder);
  await skip(3600);
  expect(await doctorsCheck({ sql } as never)).toEqual([]);
  expect(await sql`select bren.health() -> 'outbox' as fine`).toEqual([{ fine: true }]);
  expect(
    await sql`select from public.admin_backlog union all select from public.admin_outbox`,
  ).toHaveLength(0);

  await sql`select bren.run_job('wake_worker')`;
  await skip(8 * 24 * 3600);
  await sql`select bren.run_job('prune')`;
  expect(await sql`select from bren.outbox`).toHaveLength(0);
});

test('a held tip is queued where a tip is silent, but not where everything is', async () => {
  const { receive, waiting } = await scene();
  await receive(tipRequest(flooder, 1, ana));
  await receive(
    tipRequest(flooder, 1, 'unseen', { reply: { target: {}, silentOn: ['everything'] } }),
  );
  expect(await waiting()).toEqual([]);
  await receive(tipRequest(flooder, 1, [ana, 'unseen']));
  expect(await waiting()).toEqual([{ kind: 'tipped', count: 1 }]);
});

test('a sender that runs out of time with rows still waiting calls the worker', async () => {
  const { sql, url } = await freshLedger();
  await sql`select bren.enqueue('telegram', '-1', '{}') from generate_series(1, 2)`;
  await sql`create table bren.worker_calls ()`;
  await sql`
    create or replace function bren.call_worker() returns void
    language sql as 'insert into bren.worker_calls default values'`;
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const slow: OutboxHandler = {
    service: 'telegram',
    async send() {
      vi.setSystemTime(Date.now() + 21_000);
      return { kind: 'sent', pace: GROUP_PACE };
    },
  };
  await drainOutbox(openDatabase({ BREN_DB_URL: url }), [slow], { lane: '-1', budgetMs: 20_000 });
  expect(await sql`select from bren.worker_calls`).toHaveLength(1);
});
