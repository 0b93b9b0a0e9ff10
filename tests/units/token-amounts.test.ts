import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  editableTokenAmount,
  formatTokenAmount,
  parseTokenAmount,
  plainTokenAmount,
} from '#shared/amounts/token-amounts.ts';

test.each([
  ['1,000', '1000'],
  ['0.5', '0.5'],
  ['0,5', '0.5'],
  ['.5', '0.5'],
  ['0,500', '0.5'],
  ['0.125', '0.125'],
  ['12,50', '12.5'],
  ['1,234,567.89', '1234567.89'],
  ['1.234.567,89', '1234567.89'],
  ['1\u202f000,5', '1000.5'],
  [' ２５ ', '25'],
  ['1.000000000000000001', '1.000000000000000001'],
])('%s is %s', (typed, meant) => {
  const { amount } = parseTokenAmount(typed, 18) as { amount: bigint };
  expect(plainTokenAmount(amount, 18)).toBe(meant);
});

test.each([
  ['1.000', 'two ways. Write 1000 or 1.0000'],
  ['', 'Enter an amount'],
  ['0,0', 'more than zero'],
  ['-5', 'more than zero'],
  ['1,00,000', 'plain number'],
  ['1e3', 'plain number'],
  ['5 5', 'plain number'],
  ['0.0000000000000000001', '18 decimal places'],
  ['9'.repeat(60), 'more than a token can hold'],
])('%j is refused: %s', (typed, reason) => {
  expect(parseTokenAmount(typed, 18)).toEqual({ problem: expect.stringContaining(reason) });
});

test('any amount put in a form comes back the same', () => {
  const amounts = fc.oneof(fc.bigInt(1n, 2n ** 256n - 1n), fc.bigInt(1n, 999_999n));
  fc.assert(
    fc.property(amounts, fc.constantFrom(0, 3, 6, 18), (amount, decimals) => {
      expect(parseTokenAmount(editableTokenAmount(amount, decimals), decimals)).toEqual({ amount });
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('an amount is shown grouped and unrounded', () => {
  const token = { symbol: 'BREN', decimals: 18 };
  expect(formatTokenAmount(1234n * 10n ** 18n + 1n, token)).toBe('1,234.000000000000000001 BREN');
  expect(formatTokenAmount('0', token)).toBe('0 BREN');
});
