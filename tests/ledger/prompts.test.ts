import { expect, test } from 'vitest';
import type { MessageRequest, Person, Recipient } from '#shared/messages/request.ts';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { freshLedger, person, requestOf, tipRequest } from '../support/ledger.ts';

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

async function withButtons(options?: { audit: boolean }) {
  const ledger = await freshLedger(options);
  const { sql, receive } = ledger;
  await turnOnButtons(ledger.url, 'telegram');
  return {
    ...ledger,
    ask: async (...parts: Parameters<typeof doubtful>): Promise<string> =>
      (await receive(doubtful(...parts))).promptId,
    async press(promptId: string, choice: unknown = 0, by = ana, platform = 'telegram') {
      const press = sql.json({ platform, promptId, accountId: by.id, choice } as never);
      return (await sql`select bren.receive_press(${press}) as receipt`)[0]!.receipt;
    },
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
  const { ask, press, tip, points } = await withButtons();
  const [aboutBo, byName, aboutCy, held] = [
    await ask(),
    await ask('user2'),
    await ask(cy),
    await ask('stranger'),
  ];
  await tip(ana, 501, cy);
  await tip(ana, 15, [bo, 'stranger']);
  for (const id of [aboutBo, byName, held])
    expect((await press(id)).outcome).toEqual({ kind: 'replaced' });
  await press(aboutCy);
  expect([await points(bo), await points(cy)]).toEqual([15, 10]);
});
