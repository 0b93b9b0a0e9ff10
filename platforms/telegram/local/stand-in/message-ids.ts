import { setTimeout as sleep } from 'node:timers/promises';

const TICK_MS = 10;
/** Keeps a clock that was set back from holding up a shutdown. */
const LONGEST_WAIT_MS = 10_000;
const LARGEST_ID = 2 ** 31 - 1;

/**
 * The ledger outlives the stand-in and takes a repeated message id for a redelivery, so ids are
 * read off the clock. To fit 31 bits they wrap every 248 days, after which a repeat needs two
 * messages of one chat to fall on the same hundredth of a second.
 */
export class MessageIds {
  #tick = 0;

  next(): number {
    this.#tick = Math.max(this.#tick + 1, Math.floor(Date.now() / TICK_MS));
    return (this.#tick % LARGEST_ID) + 1;
  }

  /** A burst of messages takes ids ahead of the clock. Resolves once the clock has passed them, so a restart repeats none. */
  async retire(): Promise<void> {
    const lead = (this.#tick + 2) * TICK_MS - Date.now();
    if (lead > 0) await sleep(Math.min(lead, LONGEST_WAIT_MS));
  }
}
