const SECOND = 1000;
const MINUTE = 60 * SECOND;
const BURST = 5;
const GROUP_MESSAGES_PER_MINUTE = 20;

/** One chat's limits: a message a second after a short burst, and 20 a minute in a group. */
export class FloodControl {
  readonly #isGroup: boolean;
  #recent: number[] = [];
  /** When everything sent so far would have gone out at one message a second. */
  #caughtUpAt = 0;

  constructor(isGroup: boolean) {
    this.#isGroup = isGroup;
  }

  /** Counts a message and gives 0, or gives the seconds to wait and counts nothing. */
  admit(now: number): number {
    const oldest = this.#isGroup ? this.#recent.at(-GROUP_MESSAGES_PER_MINUTE) : undefined;
    const allowedAt = Math.max(
      this.#caughtUpAt - (BURST - 1) * SECOND,
      oldest === undefined ? 0 : oldest + MINUTE,
    );
    if (allowedAt > now) return Math.ceil((allowedAt - now) / SECOND);
    this.#caughtUpAt = Math.max(this.#caughtUpAt, now) + SECOND;
    this.#recent = [...this.#recent, now].slice(-GROUP_MESSAGES_PER_MINUTE);
    return 0;
  }
}
