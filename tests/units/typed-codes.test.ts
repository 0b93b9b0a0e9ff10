import { expect, test } from 'vitest';
import { formatCode, readCode } from '#shared/codes/code.ts';

const CODE = '01ABV1XYZ0234567';

test.each([
  formatCode(CODE),
  'olab uixy zO23 4567',
  '01AB–V1XY—Z023\u200b4567\n',
  '０１ＡＢV1XYZ0234567',
])('%j is the same code', (typed) => {
  expect(readCode(typed)).toBe(CODE);
});

test.each(['', CODE.slice(1), `${CODE}8`, `${CODE.slice(1)}!`])('%j is no code', (typed) => {
  expect(readCode(typed)).toBeNull();
});
