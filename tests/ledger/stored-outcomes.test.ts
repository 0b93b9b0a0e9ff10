import { expect, test } from 'vitest';
import type { Intent } from '#shared/messages/request.ts';
import { freshLedger, person, requestOf, tipRequest } from '../support/ledger.ts';

const [ana, bo, cy] = [person(1), person(2), person(3)];
const doubtful: Intent = {
  kind: 'ask',
  options: [[{ amount: 5, recipients: [{ kind: 'account', id: bo.id }] }]],
  value: null,
  isCommand: false,
};

function messages() {
  return [
    tipRequest(ana, 5, [bo, 'user3']),
    requestOf(ana, doubtful),
    requestOf(ana, { kind: 'question', topic: 'balance' }),
    requestOf(ana, { kind: 'question', topic: 'leaderboard' }),
  ];
}

test('a stored outcome names nobody, and every delivery gets it with the names', async () => {
  const { sql, receive } = await freshLedger();
  const requests = messages();
  const outcomes = [];
  for (const request of requests) outcomes.push(await receive(request));

  expect(outcomes).toMatchObject([
    {
      tips: [
        { name: 'user2', amount: 5, held: false },
        { name: 'user3', amount: 5, held: true },
      ],
    },
    { people: { [bo.id]: { handle: 'user2', name: 'Sample 2' } } },
    { held: [{ name: 'user3', amount: 5 }] },
    { week: [{ name: 'user2' }], allTime: [{ name: 'user2' }] },
  ]);
  expect(JSON.stringify(await sql`select outcome from bren.messages`)).not.toMatch(/user|Sample/);
  for (const [at, request] of requests.entries())
    expect(await receive(request)).toEqual(outcomes[at]);
});

test('a redelivery gets the same result after its tips are released and undone', async () => {
  const { receive, see, undo } = await freshLedger();
  const requests = messages().slice(0, 3);
  const outcomes = [];
  for (const request of requests) outcomes.push(await receive(request));
  await see(cy);
  expect(await undo(ana)).toMatchObject({ points: 10 });

  for (const [at, request] of requests.entries())
    expect(await receive(request)).toEqual(outcomes[at]);
});

test('a redelivery shows a recipient under their present name', async () => {
  const { receive, see } = await freshLedger();
  const request = tipRequest(ana, 5, bo);
  const first = await receive(request);
  await see(person(2, 'renamed'));
  expect(await receive(request)).toEqual({
    ...first,
    tips: [{ name: 'renamed', amount: 5, held: false }],
  });
});

test('an outcome that was stored with its names is given back as it is', async () => {
  const { sql, receive, see } = await freshLedger();
  const requests = messages();
  const outcomes = [];
  for (const request of requests) outcomes.push(await receive(request));
  await sql`update bren.messages set outcome = bren.outcome_with_names(messages)`;
  await see(person(2, 'renamed'));

  for (const [at, request] of requests.entries())
    expect(await receive(request)).toEqual(outcomes[at]);
});
