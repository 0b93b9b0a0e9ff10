export type Log = (line: string) => void;

export interface Part {
  stop(): Promise<void>;
}

/** What has been started so far, so that it can be stopped in reverse from any point. */
export class Parts implements Part {
  readonly #started = new AsyncDisposableStack();
  readonly #cancelled: AbortSignal | undefined;

  /** Once the signal is aborted, start-up goes no further than the part that it is starting. */
  constructor(cancelled?: AbortSignal) {
    this.#cancelled = cancelled;
  }

  async add<T extends Part>(starting: T | Promise<T>): Promise<T> {
    const part = this.#started.adopt(await starting, (started) => started.stop());
    this.#cancelled?.throwIfAborted();
    return part;
  }

  /** Stops every part, even if one of them fails to. */
  stop(): Promise<void> {
    return this.#started.disposeAsync();
  }
}
