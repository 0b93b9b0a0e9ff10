import { before } from '../http/deadline.ts';

interface Waiter<Item, Result> {
  item: Item;
  resolve: (result: Promise<Result>) => void;
}

export interface BatchLimits {
  maxItems: number;
  /** The longest that the next batch waits for this one's call, which may have been lost. */
  callWaitMs: number;
  /** The longest that it then waits for items that are sent singly, one of which may be stuck. */
  itemWaitMs: number;
}

/**
 * Sends an item at once when no call is under way. Items that arrive meanwhile leave together when
 * it ends, so a lone item waits for nothing and a crowd shares its calls. `send` resolves when the
 * batch's call ends, with each item's result.
 *
 * For example, A arrives and is sent as [A]. B, C and D arrive during that call, and are sent as
 * [B, C, D] when it ends. Had a full batch built up, it would have left without waiting.
 */
export function createBatcher<Item, Result>(
  send: (items: Item[]) => Promise<Promise<Result>[]>,
  { maxItems, callWaitMs, itemWaitMs }: BatchLimits,
): (item: Item) => Promise<Result> {
  const waiting: Waiter<Item, Result>[] = [];
  let loops = 0;

  async function sendAll(): Promise<void> {
    loops++;
    while (waiting.length > 0) {
      const batch = waiting.splice(0, maxItems);
      const call = send(batch.map(({ item }) => item));
      const results = batch.map(({ resolve }, index) => {
        const result = call.then((all) => all[index] as Promise<Result>);
        resolve(result);
        return result;
      });
      await before(Date.now() + callWaitMs, Promise.allSettled([call]));
      await before(Date.now() + itemWaitMs, Promise.allSettled(results));
    }
    loops--;
  }

  return (item) =>
    new Promise((resolve) => {
      waiting.push({ item, resolve });
      // A second call keeps the other side busy while this side reads the first one's answer.
      if (loops === 0 || (loops === 1 && waiting.length >= maxItems)) void sendAll();
    });
}
