import { HttpError } from '#shared/http/errors.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Signed } from '../screen.ts';

const MAX_CLOCK_DIFFERENCE_SECONDS = 300;

/** A press that has passed every check but the one for repeats. */
export interface Proof extends Signed {
  actor: { fid: number };
  /** The same for every copy of the press. */
  digest: string;
  /** A Snap signs these, by name. */
  inputs?: Record<string, unknown>;
  /** Frames sign these. A Snap's state comes in its URL. */
  frame?: { url: string; buttonIndex: number; state: string };
}

export const NOBODY: Signed = {
  actor: null,
  input: '',
  cast: null,
  address: null,
  transactionId: null,
};

export function requireRecent(unixSeconds: number): void {
  if (Math.abs(Date.now() / 1000 - unixSeconds) > MAX_CLOCK_DIFFERENCE_SECONDS) {
    throw new HttpError(400, 'stale_press', m.press_stale());
  }
}

export function wrongOrigin(): HttpError {
  return new HttpError(400, 'wrong_origin', m.press_wrong_origin());
}

export function repeatedPress(): HttpError {
  return new HttpError(409, 'repeated_press', m.press_repeated());
}
