import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createBatcher } from '#shared/messages/batcher.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Each call stays under way until the test ends it. With `apart`, it is the items that do. */
function batching({ apart = false } = {}) {
  const calls: { items: number[]; end: () => void }[] = [];
  const add = createBatcher(
    async (items: number[]) => {
      const { promise, resolve } = Promise.withResolvers<void>();
      calls.push({ items, end: resolve });
      if (!apart) await promise;
      return items.map((item) => promise.then(() => -item));
    },
    { maxItems: 3, callWaitMs: 1000, itemWaitMs: 50 },
  );
  return { add, calls, sent: () => calls.map(({ items }) => items) };
}

test('a lone item leaves at once, and those behind it leave together when it ends', async () => {
  const { add, calls, sent } = batching();
  const results = Promise.all([1, 2, 3].map(add));
  expect(sent()).toEqual([[1]]);

  calls[0]!.end();
  await vi.advanceTimersByTimeAsync(0);
  expect(sent()).toEqual([[1], [2, 3]]);

  calls[1]!.end();
  expect(await results).toEqual([-1, -2, -3]);
  await vi.advanceTimersByTimeAsync(0);
  void add(4);
  expect(sent().at(-1)).toEqual([4]);
});

test('a full call leaves beside one that is under way, and a third waits', () => {
  const { add, sent } = batching();
  for (let item = 1; item <= 9; item++) void add(item);
  expect(sent()).toEqual([[1], [2, 3, 4]]);
});

test('nothing waits past its limit for an item that is stuck', async () => {
  const { add, sent } = batching({ apart: true });
  for (const item of [1, 2]) void add(item);
  await vi.advanceTimersByTimeAsync(49);
  expect(sent()).toEqual([[1]]);
  await vi.advanceTimersByTimeAsync(1);
  expect(sent()).toEqual([[1], [2]]);
});

test('items keep batching behind a slow call, until it is taken to be lost', async () => {
  const { add, sent } = batching();
  for (const item of [1, 2]) void add(item);
  await vi.advanceTimersByTimeAsync(1049);
  void add(3);
  expect(sent()).toEqual([[1]]);
  await vi.advanceTimersByTimeAsync(1);
  expect(sent()).toEqual([[1], [2, 3]]);
});
