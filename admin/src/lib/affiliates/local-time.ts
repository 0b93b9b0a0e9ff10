import { DateTime, IANAZone } from 'luxon';
import * as m from '#shared/i18n/messages.ts';

export const isTimeZone = (zone: string): boolean => IANAZone.isValidZone(zone);

/**
 * The instant at which a zone's clocks show what a `datetime-local` field holds. When the clocks go
 * back they show it twice, and `choice` says which is meant.
 */
export function readLocalTime(
  typed: string,
  zone: string,
  choice: 'earlier' | 'later',
): { instant: string } | { problem: string } {
  const time = DateTime.fromISO(typed, { zone });
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(typed) || !time.isValid) {
    return { problem: m.new_event_bad_time() };
  }
  if (!time.toISO().startsWith(typed)) {
    return { problem: m.new_event_skipped_time({ zone }) };
  }
  const instants = time.getPossibleOffsets().map((possible) => possible.toMillis());
  const chosen = choice === 'earlier' ? Math.min(...instants) : Math.max(...instants);
  return { instant: new Date(chosen).toISOString() };
}
