import { DateTime } from 'luxon';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export type Period = 'day' | 'week' | 'month' | 'all';

export const iso = (instant: number) => new Date(instant).toISOString();

/** An instant is in milliseconds. A day is a date of the community's calendar, counted from 1970. */
export class Clock {
  readonly zone: string;
  readonly #midnights = new Map<number, number>();
  now: number;

  constructor(zone: string, now: number) {
    this.zone = zone;
    this.now = now;
  }

  midnight(day: number) {
    if (!this.#midnights.has(day)) {
      const date = iso(day * DAY).slice(0, 10);
      this.#midnights.set(day, DateTime.fromISO(date, { zone: this.zone }).toMillis());
    }
    return this.#midnights.get(day)!;
  }

  get today() {
    let day = Math.floor(this.now / DAY) + 1;
    while (this.midnight(day) > this.now) day--;
    return day;
  }

  /** The first day of the present period. Day 0 was a Thursday. */
  firstDay(period: Period) {
    const { today } = this;
    if (period === 'week') return today - ((today + 3) % 7);
    if (period === 'month') return today - new Date(today * DAY).getUTCDate() + 1;
    return period === 'day' ? today : 0;
  }

  endOf(period: 'day' | 'week') {
    return this.midnight(this.firstDay(period) + (period === 'week' ? 7 : 1));
  }
}
