import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { expectCleanAudit, freshLedger, person } from '../support/ledger.ts';
import { giveBonus } from '../support/causes.ts';

const someone = fc.integer({ min: 1, max: 12 }).map((id) => person(id));
const step = fc.record({
  act: fc.constantFrom(...'tip tip tip tip tip tip tip undo bonus hide link roll wait'.split(' ')),
  one: someone,
  other: someone,
  amount: fc.constantFrom(5, 10, 15),
  value: fc.constantFrom(null, 'teamwork', 'optimism'),
  platform: fc.constantFrom('telegram', 'slack'),
  board: fc.record({
    period: fc.constantFrom('week', 'month', 'all'),
    side: fc.constantFrom('received', 'given'),
    platform: fc.constantFrom(null, null, 'slack'),
    value: fc.constantFrom(null, null, 'teamwork'),
  }),
});

test.each([1, 2])(
  'boards and ranks are exact whenever the roll-up runs (seed %i)',
  async (seed) => {
    const ledger = await freshLedger();
    const { sql } = ledger;
    let now = Date.parse('2027-01-20T20:00:00Z');
    await setClock(sql, new Date(now).toISOString());
    for (let id = 1; id <= 12; id++) await ledger.see(person(id));
    let rowsCompared = 0;

    for (const { act, one, other, amount, value, platform, board } of fc.sample(step, {
      seed,
      numRuns: 150,
    })) {
      const member = await ledger.memberId(one);
      if (act === 'tip') await ledger.tip(one, amount, other, { value, platform });
      if (act === 'undo') await ledger.undo(one);
      if (act === 'bonus') await giveBonus(sql, member, amount);
      if (act === 'hide')
        await sql`update bren.members set hidden = not hidden where id = ${member}`;
      if (act === 'link')
        await sql`select bren.merge_members(${member}, ${await ledger.memberId(other)})`;
      if (act === 'roll') await ledger.runJob('fold_boards');
      if (act === 'wait') await setClock(sql, new Date((now += 2 * 86_400_000)).toISOString());

      const expected = await sql`
      select public_id as "profileId", sum(amount)::int as points, sum(tips)::int as tips,
        rank() over (order by sum(amount) desc)::int as rank
      from bren.movements join bren.members on id = member_id
      where side = ${board.side} and not hidden and day >= bren.period_start(${board.period}, bren.today())
        and coalesce(${board.platform}, platform::text) is not distinct from platform::text
        and coalesce(${board.value}, value) is not distinct from value
      group by id having sum(amount) > 0 order by points desc, id desc`;
      const shown = [];
      let cursor = null;
      do {
        const [row] = await sql`
        select bren.leaderboard(${board.period}, ${board.side}, ${board.platform}, ${board.value}, 3, ${cursor}) as page`;
        shown.push(...row!.page.entries);
        cursor = row!.page.nextCursor;
      } while (cursor);
      expect(shown).toMatchObject([...expected]);
      rowsCompared += shown.length;

      if (board.platform || board.value) continue;
      const standings = await sql`
      select * from (
        select public_id as "profileId", id, bren.points(id, ${board.side}, ${board.period})::int as points,
          bren.member_rank(id, ${board.side}, ${board.period})::int as rank
        from bren.members) as everyone
      where rank is not null order by points desc, id desc`;
      expect([...standings]).toMatchObject(
        expected.map(({ profileId, points, rank }) => ({ profileId, points, rank })),
      );
    }
    expect(rowsCompared).toBeGreaterThan(300);
    await expectCleanAudit(sql);
    await ledger.runJob('fold_boards');
    expect(await ledger.runJob('fold_boards')).toBe(0);
  },
);

test('ranks are exact on both sides of every edge between levels', async () => {
  const ledger = await freshLedger();
  const { sql } = ledger;
  const scores = [1, 31, 32, 32, 33, 63, 64, 1023, 1024, 1024, 1025, 1056, 2047, 2048, 900_000];
  const award = async (id: number, points: number) =>
    giveBonus(sql, await ledger.memberId(person(id)), points);
  const ranks = async () => {
    await ledger.runJob('fold_boards');
    const rows = await sql`
      select bren.member_rank(member_id, 'received', 'all')::int as rank
      from bren.identities order by external_id::int`;
    return rows.map(({ rank }) => rank);
  };
  for (const [index, points] of scores.entries()) {
    await ledger.see(person(index + 1));
    await award(index + 1, points);
  }
  expect(await ranks()).toEqual([15, 14, 12, 12, 11, 10, 9, 8, 6, 6, 5, 4, 3, 2, 1]);

  await award(2, 1);
  await award(8, 1025);
  expect(await ranks()).toEqual([15, 12, 12, 12, 11, 10, 9, 2, 7, 7, 6, 5, 4, 2, 1]);
});

test('roll-ups beside tips and links lose nothing', async () => {
  const ledger = await freshLedger();
  const people = Array.from({ length: 8 }, (_, index) => person(index + 1));
  for (const who of people) await ledger.see(who);
  const [first, second] = [await ledger.memberId(people[0]!), await ledger.memberId(people[1]!)];
  await Promise.all(
    Array.from({ length: 120 }, (_, index) => {
      if (index === 60)
        return ledger.sql`select bren.lock_membership(), bren.merge_members(${first}, ${second})`;
      if (index % 6 === 0) return ledger.sql`select bren.fold_boards()`;
      return ledger.tip(people[index % 8]!, 1, [person(100), person(101)].slice(index % 2));
    }),
  );
  const [row] =
    await ledger.sql`select bren.leaderboard('all', 'received', null, null, 2, null) as page`;
  expect(row!.page.entries).toMatchObject([{ points: 100 }, { points: 40 }]);
});
