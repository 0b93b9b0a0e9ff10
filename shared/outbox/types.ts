import type { Settings } from '../settings.ts';

export interface OutboxRow<Payload = unknown> {
  id: string;
  lease: string;
  service: string;
  lane: string;
  payload: Payload;
}

/** How soon a lane may send again after a success. */
export interface Pace {
  gapMs: number;
  perMinute?: number;
  /** With this many sent in a minute, whoever has had several of them waits, and others do not. */
  busyAt?: number;
}

/** How one try at sending a row ended. `bren.finish_outbox` decides what follows. */
export type Attempt =
  /** With no pace, it used none of the lane's. */
  | { kind: 'sent'; pace?: Pace }
  | { kind: 'throttled'; retryAfterSeconds: number; error: string }
  /** Worth another try, including when nobody knows whether it arrived. */
  | { kind: 'failed'; error: string }
  /** Final until something changes. */
  | { kind: 'rejected'; error: string }
  /** Final, because the bot is no longer in that chat. */
  | { kind: 'unreachable'; error: string }
  /** The chat has a new id. */
  | { kind: 'moved'; lane: string };

/** Sends one service's rows. Whatever it throws counts as a failed attempt. */
export interface OutboxHandler<Payload = unknown> {
  service: string;
  send(row: OutboxRow<Payload>, settings: Settings): Promise<Attempt>;
}
