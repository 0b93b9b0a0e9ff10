interface Waiter<Item, Result> {
  item: Item;
  resolve: (result: Promise<Result>) => void;
}

export interface Gathering {
  /** Items in one call. */
  most: number;
  /** After this long the shared call is taken to be lost, and the next one leaves all the same. */
  callPatienceMs: number;
  /** The same for items that then take a way of their own, on which one may be stuck. */
  itemPatienceMs: number;
}

/**
 * Sends an item at once when no call is under way. Items that arrive meanwhile leave together when
 * it ends, so a lone item waits for nothing and a crowd shares its calls. `send` resolves when the
 * shared call ends, with each item's result.
 */
export function gather<Item, Result>(
  send: (items: Item[]) => Promise<Promise<Result>[]>,
  { most, callPatienceMs, itemPatienceMs }: Gathering,
): (item: Item) => Promise<Result> {
  const waiting: Waiter<Item, Result>[] = [];
  let senders = 0;

  async function sendAll(): Promise<void> {
    senders++;
    while (waiting.length > 0) {
      const leaving = waiting.splice(0, most);
      const call = send(leaving.map(({ item }) => item));
      const results = leaving.map(({ resolve }, index) => {
        const result = call.then((all) => all[index] as Promise<Result>);
        resolve(result);
        return result;
      });
      await settledOrLate([call], callPatienceMs);
      await settledOrLate(results, itemPatienceMs);
    }
    senders--;
  }

  return (item) =>
    new Promise((resolve) => {
      waiting.push({ item, resolve });
      // A second call keeps the other side busy while this side reads the first one's answer.
      if (senders === 0 || (senders === 1 && waiting.length >= most)) void sendAll();
    });
}

function settledOrLate(results: Promise<unknown>[], ms: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    void Promise.allSettled(results).then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
