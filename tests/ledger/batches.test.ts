import fc from 'fast-check';
import type { Sql } from 'postgres';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type Database, DatabaseAway, openDatabase } from '#shared/database/client.ts';
import { createReceiver } from '#shared/messages/receiver.ts';
import type { MessageRequest } from '#shared/messages/request.ts';
import { freshLedger, ledgerOn, person, requestOf, tipRequest } from '../support/ledger.ts';

const [ana, bo, cy, di] = [person(1), person(2), person(3), person(4)];

function messagesAmong(people: number) {
  const id = fc.integer({ min: 1, max: people });
  const someone = fc.oneof(
    { weight: 9, arbitrary: id.map((number) => person(number)) },
    {
      weight: 1,
      arbitrary: fc.tuple(id, id).map(([number, name]) => person(number, `user${name}`)),
    },
  );
  const to = fc.array(
    fc.oneof(
      someone,
      id.map((number) => `user${number}`),
    ),
    { minLength: 1, maxLength: 2 },
  );
  const tip = fc
    .tuple(someone, fc.integer({ min: 1, max: 150 }), to)
    .map((parts) => tipRequest(...parts));
  const other = fc
    .tuple(
      someone,
      fc.constantFrom({ kind: 'none' }, { kind: 'undo' }, { kind: 'question', topic: 'points' }),
    )
    .map(([from, intent]) => requestOf(from, intent));
  const message = fc.oneof({ weight: 6, arbitrary: tip }, { weight: 1, arbitrary: other });
  return fc
    .tuple(message, fc.nat(people * 20))
    .map(([request, key]): MessageRequest => ({ ...request, key: String(key) }));
}

const stored = (sql: Sql) =>
  Promise.all([
    sql`select key, bren.outcome_with_names(messages) from bren.messages order by key`,
    sql`select lane, payload from bren.outbox order by id`,
    sql`
      select key, amount, status, held_for, bren.member_name(sender_id) as giver, bren.member_name(recipient_id)
      from bren.tips join bren.messages on messages.id = message_id order by tips.id`,
  ]);

// Among few people, most batches have messages that depend on each other. Among many, most do not.
test.each([6, 40])(
  'a batch does what its messages would do in turn, among %i people',
  async (people) => {
    const [batched, inTurn] = await Promise.all([freshLedger(), freshLedger()]);
    const batches = fc.array(messagesAmong(people), { minLength: 2, maxLength: 6 });
    for (const requests of fc.sample(batches, { seed: people, numRuns: 80 })) {
      const expected = [];
      for (const request of requests) expected.push(await inTurn.receive(request));
      const receipts = await batched.receiveAll(requests);
      expect(receipts.map(({ outcome }: { outcome: unknown }) => outcome)).toEqual(expected);
    }
    expect(await stored(batched.sql)).toEqual(await stored(inTurn.sql));
  },
);

test("a member's two accounts cannot spend the same points in one batch", async () => {
  const { sql, see, memberId, receiveAll } = await freshLedger({ audit: false });
  await Promise.all([see(ana), see(bo), see(cy)]);
  await sql`select bren.lock_membership(), bren.merge_members(${await memberId(ana)}, ${await memberId(bo)})`;

  expect(await receiveAll([tipRequest(ana, 400, cy), tipRequest(bo, 400, cy)])).toMatchObject([
    { outcome: { kind: 'tipped' } },
    { outcome: { code: 'over_allowance' } },
  ]);
});

test('a tip that is held finds an owner who speaks later in the same batch', async () => {
  const { receiveAll, points } = await freshLedger();
  await receiveAll([tipRequest(ana, 5, 'user2'), requestOf(bo, { kind: 'none' })]);
  expect(await points(bo)).toBe(5);
});

test('a batch that meets a lock gives up, and writes nothing', async () => {
  const { sql, tip, points, receiveAll } = await freshLedger();
  await tip(ana, 1, [bo, cy]);
  await sql.begin(async (open) => {
    await ledgerOn(open as unknown as Sql).tip(ana, 1, di);
    expect(await receiveAll([tipRequest(bo, 5, cy), tipRequest(ana, 5, cy)])).toBeNull();
  });
  expect(await points(cy)).toBe(1);
});

/** `sendAll` sends its requests at once, so that the first goes alone and the others together. */
async function receiverOn(url: string, afterBatch = () => {}) {
  const database = openDatabase({ BREN_DB_URL: url });
  const batches: number[] = [];
  const watched: Database = {
    ...database,
    async callOnBatchPool<Result>(name: string, ...args: object[]) {
      batches.push((args[0] as unknown[]).length);
      const result = await database.callOnBatchPool<Result>(name, ...args);
      afterBatch();
      return result;
    },
  };
  const receive = createReceiver(watched);
  await receive(() => requestOf(ana, { kind: 'none' }, { people: [bo, cy, di] }));
  const sendAll = (...requests: MessageRequest[]) =>
    requests.map(async (request) => (await receive(() => request)).outcome?.kind);
  return { sendAll, batches };
}

test('messages that arrive during a call share the next one', async () => {
  const { url, points } = await freshLedger();
  const { sendAll, batches } = await receiverOn(url);
  const kinds = sendAll(tipRequest(ana, 1, di), tipRequest(bo, 2, di), tipRequest(cy, 900, di));

  expect(await Promise.all(kinds)).toEqual(['tipped', 'tipped', 'refused']);
  expect(batches).toEqual([2]);
  expect(await points(di)).toBe(3);
});

test('a sender who is locked holds up nobody else, and keeps the order of their messages', async () => {
  const { sql, url, points } = await freshLedger();
  const { sendAll } = await receiverOn(url);
  const stuck = await sql.begin(async (open) => {
    await ledgerOn(open as unknown as Sql).tip(ana, 1, bo);
    const [, free, ...own] = sendAll(
      requestOf(bo, { kind: 'none' }),
      tipRequest(cy, 4, di),
      ...Array.from({ length: 12 }, () => tipRequest(ana, 10, di)),
      tipRequest(ana, 100, di),
      requestOf(ana, { kind: 'undo' }),
    );
    expect(await free).toBe('tipped');
    expect(await Promise.all(sendAll(tipRequest(bo, 2, di)))).toEqual(['tipped']);
    expect(await points(di)).toBe(6);
    return { kinds: Promise.all(own) };
  });
  expect((await stuck.kinds).at(-1)).toBe('undone');
  expect(await points(di)).toBe(126);
});

test('a message that names a crowd goes alone', async () => {
  const { url } = await freshLedger();
  const { sendAll, batches } = await receiverOn(url);
  const crowd = Array.from({ length: 100 }, (_, index) => `stranger${index}`);
  await Promise.all(
    sendAll(tipRequest(ana, 1, di), tipRequest(bo, 1, di), tipRequest(cy, 1, crowd)),
  );
  expect(batches).toEqual([]);
});

test('a message that Postgres cannot take fails alone', async () => {
  const { url, points } = await freshLedger();
  const { sendAll } = await receiverOn(url);
  const broken = tipRequest(cy, 4, di, { sentAt: 'never' });
  const ends = await Promise.allSettled(
    sendAll(tipRequest(ana, 1, di), tipRequest(bo, 2, di), broken),
  );

  expect(ends.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected']);
  expect(await points(di)).toBe(3);
});

test("when a batch's answer is lost, each of its messages still counts once", async () => {
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => logged.mockRestore());
  const { url, points } = await freshLedger();
  const { sendAll } = await receiverOn(url, () => {
    throw new DatabaseAway('The connection closed.');
  });
  const kinds = sendAll(tipRequest(ana, 1, di), tipRequest(bo, 2, di), tipRequest(cy, 4, di));
  expect(await Promise.all(kinds)).toEqual(['tipped', 'tipped', 'tipped']);
  expect(await points(di)).toBe(7);
  expect(logged.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([
    { event: 'batch_fell_back', messages: 2, error: 'The connection closed.' },
  ]);
});
