import { expect, test } from 'vitest';
import { readCodeGroups } from '#lib/affiliates/code-groups.ts';
import { readCodeNumbers } from '#lib/affiliates/code-numbers.ts';
import { readLocalTime } from '#lib/affiliates/local-time.ts';

const read = (...lines: [count: string, amount: string][]) =>
  readCodeGroups(
    lines.map(([count, amount]) => ({ count, amount })),
    2,
  );

test('lines become an amount for each code, and empty ones are passed over', () => {
  expect(read(['2', '0,5'], ['', ' '], ['1', '1,000'])).toEqual({
    amounts: ['50', '50', '100000'],
    total: 100_100n,
  });
  expect(read(['10,000', '1'])).toMatchObject({ total: 1_000_000n });
});

test.each([
  ['0', '1', 'count_1', 'whole number'],
  ['1.5', '1', 'count_1', 'whole number'],
  ['', '1', 'count_1', 'whole number'],
  ['10000', '1', 'count_1', 'at most 10,000'],
  ['9'.repeat(400), '1', 'count_1', 'at most 10,000'],
  ['1', '', 'amount_1', 'Enter an amount'],
  ['1', '1.000', 'amount_1', 'two ways'],
])('a second line of %.9s codes of %j is refused at %s', (count, amount, field, reason) => {
  expect(read(['1', '1'], [count, amount])).toEqual({
    field,
    problem: expect.stringContaining(reason),
  });
});

test.each([
  ['3, 7-9', [3, 7, 8, 9]],
  ['#2 – #3 3', [2, 3]],
  ['1,2', [1, 2]],
  ['1, 200', [1, 200]],
  ['1,200', null],
  ['9-7', null],
  ['0', null],
  ['1-99999999999', null],
  ['all', null],
  ['', null],
])('the codes numbered %j are %j', (typed, numbers) => {
  expect(readCodeNumbers(typed)).toEqual(numbers);
});

test.each([
  ['2027-07-01T18:00', 'Asia/Kathmandu', 'later', '2027-07-01T12:15:00.000Z'],
  ['2027-11-07T01:30', 'America/Los_Angeles', 'earlier', '2027-11-07T08:30:00.000Z'],
  ['2027-11-07T01:30', 'America/Los_Angeles', 'later', '2027-11-07T09:30:00.000Z'],
] as const)('%s in %s, the %s if it comes twice, is %s', (typed, zone, choice, instant) => {
  expect(readLocalTime(typed, zone, choice)).toEqual({ instant });
});

test.each([
  ['2027-03-14T02:30', 'skip that time'],
  ['2027-02-30T12:00', 'Enter a date'],
  ['2027-02-01T12:00Z', 'Enter a date'],
  ['', 'Enter a date'],
])('%j is no time in Los Angeles', (typed, reason) => {
  expect(readLocalTime(typed, 'America/Los_Angeles', 'later')).toEqual({
    problem: expect.stringContaining(reason),
  });
});
