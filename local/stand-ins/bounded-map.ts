/** A Map that forgets its oldest entry when full, because a stack can run for days. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  readonly #capacity: number;

  constructor(capacity = 20_000) {
    super();
    this.#capacity = capacity;
  }

  override set(key: Key, value: Value): this {
    super.set(key, value);
    if (this.size > this.#capacity) this.delete(this.keys().next().value as Key);
    return this;
  }

  /** Sets an entry and makes it the last to be forgotten. */
  refresh(key: Key, value: Value): void {
    this.delete(key);
    this.set(key, value);
  }
}
