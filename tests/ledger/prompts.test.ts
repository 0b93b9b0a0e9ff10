import type { Sql } from 'postgres';
import { expect, test } from 'vitest';
import type { MessageRequest, Person, Recipient } from '#shared/messages/request.ts';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { setClock } from '../support/index.ts';
import { freshLedger, ledgerOn, person, requestOf } from '../support/ledger.ts';
import { overlap } from '../support/overlap.ts';

const [ana, bo, cy] = [person(1), person(2), person(3)];

/** Ana's message, which may mean 10 or 20 for the recipient. */
function doubtful(to: Person | string = bo, overrides: Partial<MessageRequest> = {}) {
  const recipient: Recipient =
    typeof to === 'string' ? { kind: 'handle', handle: to } : { kind: 'account', id: to.id };
  const options = [10, 20].map((amount) => [{ amount, recipients: [recipient] }]);
  return requestOf(
    ana,
    { kind: 'ask', options, value: null, isCommand: false },
    { takesPresses: true, people: typeof to === 'string' ? [] : [to], ...overrides },
  );
}

const pressOn =
  (sql: Sql) =>
  async (promptId: string, choice: unknown = 0, by = ana, platform = 'telegram') => {
    const press = sql.json({ platform, promptId, accountId: by.id, choice } as never);
    return (await sql`select bren.receive_press(${press}) as receipt`)[0]!.receipt;
  };

async function withButtons(options?: { audit: boolean }) {
  const ledger = await freshLedger(options);
  const { sql, receive } = ledger;
  await turnOnButtons(ledger.url, 'telegram');
  return {
    ...ledger,
    ask: async (...parts: Parameters<typeof doubtful>): Promise<string> =>
      (await receive(doubtful(...parts))).promptId,
    press: pressOn(sql),
    edits: async () =>
      (await sql`select payload from bren.outbox where service = 'telegram_edits' order by id`).map(
        ({ payload }) => payload,
      ),
  };
}

test('a message asks once, and ten presses at once pay once', async () => {
  const { sql, receive, press, points, remaining, undo } = await withButtons();
  const request = doubtful();
  const [question, ...copies] = await Promise.all([1, 2, 3].map(() => receive(request)));
  expect(copies).toEqual([question, question]);
  expect(await sql`select from bren.messages`).toHaveLength(0);
  expect(await remaining(ana)).toBe(500);

  const receipts = await Promise.all(
    Array.from({ length: 10 }, (_, at) => press(question.promptId, at % 2)),
  );
  const { outcome } = receipts[0];
  expect(receipts.filter(({ repeated }) => !repeated)).toHaveLength(1);
  expect(receipts.map((receipt) => receipt.outcome)).toEqual(Array(10).fill(outcome));
  expect(await points(bo)).toBe(outcome.tips[0].amount);
  expect(await receive(request)).toEqual(outcome);
  expect(await sql`select from bren.outbox`).toHaveLength(1);

  expect(await undo(ana)).toMatchObject({ kind: 'undone' });
  await press(question.promptId);
  expect(await points(bo)).toBe(0);
});

test('nobody else can press, and a forged press leaves the question open', async () => {
  const { ask, press, points } = await withButtons();
  const id = await ask();
  for (const choice of [0, 'no'])
    expect((await press(id, choice, bo)).outcome).toEqual({ kind: 'not_yours' });
  const forged = [
    ...[2, -1, 0.5, 1e12, 'yes', null].map((choice) => press(id, choice)),
    press(id, 0, ana, 'slack'),
    press(crypto.randomUUID()),
  ];
  for (const receipt of await Promise.all(forged))
    expect(receipt.outcome).toEqual({ kind: 'unknown_button' });

  await press(id, 1);
  expect(await points(bo)).toBe(20);
});

test('a typed tip closes the questions about its recipients, and no other', async () => {
  const { ask, press, tip, send, points } = await withButtons();
  const [aboutBo, byName, aboutCy, held] = [
    await ask(),
    await ask('user2'),
    await ask(cy),
    await ask('stranger'),
  ];
  await tip(ana, 501, cy);
  await tip(bo, 1, cy);
  const awards = [{ amount: 1, recipients: [{ kind: 'account', id: cy.id } as const] }];
  await send(ana, { kind: 'tip', via: 'reaction', awards, value: null });
  await tip(ana, 15, [bo, 'stranger']);
  for (const id of [aboutBo, byName, held])
    expect((await press(id)).outcome).toEqual({ kind: 'replaced' });
  await press(aboutCy);
  expect([await points(bo), await points(cy)]).toEqual([15, 12]);
});

test('a press that begins before a typed tip commits finds its question closed', async () => {
  const { sql, ask, press, points } = await withButtons();
  const id = await ask();
  const receipt = await overlap(
    sql,
    (open) => ledgerOn(open).tip(ana, 10, bo),
    () => press(id),
  );
  expect(receipt).toMatchObject({ outcome: { kind: 'replaced' } });
  expect(await points(bo)).toBe(10);
});

test('a press that begins before the expiry job commits pays nothing', async () => {
  const { sql, ask, press } = await withButtons();
  const id = await ask();
  const expire = async (open: Sql) => {
    await open`update bren.prompts set expires_at = bren.now()`;
    await open`select bren.expire_prompts()`;
  };
  expect(await overlap(sql, expire, () => press(id))).toMatchObject({
    outcome: { kind: 'expired' },
    repeated: true,
  });
});

test('a press meets each rule as it is at that moment', async () => {
  const { sql, ask, press, memberId, remaining } = await withButtons();
  const changes = {
    value_required: () => sql`update bren.settings set value_required = true`,
    recipient_blocked: async () =>
      sql`update bren.members set blocked = true where id = ${await memberId(bo)}`,
    self_tip: async () =>
      sql`select bren.merge_members(${await memberId(ana)}, ${await memberId(bo)})`,
    sender_blocked: () => sql`update bren.members set blocked = true`,
    // The group is approved under its old id only.
    async chat_not_approved() {
      await sql`select bren.move_chat('telegram', '-1', '-2')`;
      await sql`update bren.chats set approved = external_id = '-1'`;
      await sql`update bren.settings set approved_chats_only = true`;
    },
  };
  const ids = await Promise.all(Object.keys(changes).map(() => ask()));
  for (const [code, change] of Object.entries(changes)) {
    await change();
    expect((await press(ids.pop()!)).outcome).toMatchObject({ kind: 'refused', code });
    await sql`update bren.members set blocked = false`;
    await sql`update bren.settings set value_required = false, approved_chats_only = false`;
  }
  expect(await remaining(ana)).toBe(500);
});

test('only the account that was asked can press, and it pays as the member that it is by then', async () => {
  const { sql, ask, press, see, memberId, remaining } = await withButtons();
  await see(cy);
  const [first, second] = [await ask(), await ask()];
  await sql`select bren.merge_members(${await memberId(cy)}, ${await memberId(ana)})`;
  expect((await press(first, 0, cy)).outcome).toEqual({ kind: 'not_yours' });
  await press(first);
  expect(await remaining(cy)).toBe(490);

  await sql`select bren.detach_identity(id) from bren.identities where external_id = ${ana.id}`;
  // Unlinking gives no fresh allowance.
  expect((await press(second)).outcome).toMatchObject({ code: 'no_allowance' });
  expect(await remaining(cy)).toBe(490);
});

test('a pressed tip to an unseen name is held, and to one seen since is paid', async () => {
  const { ask, press, see, points } = await withButtons();
  const [before, after] = [await ask('user3'), await ask('user3')];
  expect((await press(before)).outcome.tips).toEqual([{ name: 'user3', amount: 10, held: true }]);
  await see(cy);
  expect((await press(after)).outcome.tips).toMatchObject([{ held: false }]);
  expect(await points(cy)).toBe(20);
});

test('it asks in words for an older bundle, before setup, and when a value must be added', async () => {
  const { sql, ask, receive } = await withButtons();
  const older = doubtful(bo, { takesPresses: undefined });
  const inWords = await receive(older);
  expect(inWords).toMatchObject({ kind: 'asked' });
  expect(inWords).not.toHaveProperty('promptId');
  expect(await receive({ ...older, takesPresses: true })).toEqual(inWords);

  await sql`update bren.settings set value_required = true`;
  await ask();
  await sql`update bren.settings set value_required = false, button_platforms = '{slack}'`;
  await ask();
  expect(await sql`select from bren.prompts`).toHaveLength(0);
  expect(await sql`select from bren.messages where outcome ->> 'kind' = 'asked'`).toHaveLength(3);
});

test('a question is edited once, whether it is shown before or after it is settled', async () => {
  const { sql, ask, press, edits } = await withButtons();
  const show = (id: string, messageId: number) =>
    sql`select bren.note_prompt_shown(${id}, '-1', ${sql.json({ messageId })})`;
  const [early, late] = [await ask(), await ask()];
  await show(early, 1);
  await press(late, 'no');
  expect(await edits()).toEqual([]);
  await press(early);
  await press(early);
  await show(late, 2);
  expect(await edits()).toMatchObject([
    { outcome: { kind: 'tipped' }, target: { messageId: 1 } },
    { outcome: { kind: 'declined' }, target: { messageId: 2 } },
  ]);
});

test('a press sends the notices of its own option', async () => {
  const { sql, ask, press } = await withButtons();
  const noticesByOption = ['first', 'second'].map((lane) => [{ lane, target: {} }]);
  const id = await ask(bo, { reply: { target: {}, silentOn: ['everything'], noticesByOption } });
  expect(await press(id, 1)).toMatchObject({ queued: true });
  expect(await sql`select lane from bren.outbox`).toEqual([{ lane: 'second' }]);
});

test('pruning forgets a settled question, and its message still asks no more', async () => {
  const { sql, receive, press, runJob } = await withButtons();
  await setClock(sql, '2027-01-05T20:00Z');
  const request = doubtful();
  const { promptId } = await receive(request);
  expect(await runJob('expire_prompts')).toBe(0);
  await setClock(sql, '2027-02-05T20:00Z');
  await runJob('prune');
  expect(await runJob('expire_prompts')).toBe(1);
  await setClock(sql, '2027-03-05T20:00Z');
  await runJob('prune');
  expect((await press(promptId)).outcome).toEqual({ kind: 'unknown_button' });
  expect(await receive(request)).toEqual({ kind: 'expired' });
});

test('the audit finds a question that paid more than its button, or that has no outcome', async () => {
  const { sql, ask, press } = await withButtons({ audit: false });
  const [paid, open] = [await ask(), await ask()];
  await press(paid, 1);
  await sql`update bren.prompts set choice = 0 where id = ${paid}`;
  await sql`update bren.prompts set settled_at = now() where id = ${open}`;
  expect(await sql`select * from bren.audit_prompts() order by 2`.values()).toEqual([
    [`question ${open}`, 'open, 0 paid', 'settled, at most 0 paid'],
    [`question ${paid}`, 'settled, 20 paid', 'settled, at most 10 paid'],
  ]);
});
