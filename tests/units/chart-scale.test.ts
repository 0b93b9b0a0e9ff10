import { expect, test } from 'vitest';
import { axisTicks } from '#lib/admin/charts/scale.ts';

test.each([
  [0, [0, 1]],
  [3, [0, 1, 2, 3]],
  [29, [0, 10, 20, 30]],
  [80, [0, 20, 40, 60, 80]],
  [2115, [0, 1000, 2000, 3000]],
])('an axis that reaches %i has round, whole ticks', (highest, ticks) => {
  expect(axisTicks(highest)).toEqual(ticks);
});
