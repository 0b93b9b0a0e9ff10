import type { CodeState, EventState } from '#shared/codes/redemption.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Tone } from '../ui/tone.ts';
import type { AffiliateEvent, AffiliateStatus } from './types.ts';

export const STATES: Record<
  CodeState | AffiliateStatus,
  { label: typeof m.state_open; tone: Tone }
> = {
  open: { label: m.state_open, tone: 'info' },
  not_started: { label: m.state_not_started, tone: 'neutral' },
  paused: { label: m.state_paused, tone: 'warning' },
  expired: { label: m.state_expired, tone: 'neutral' },
  cancelled: { label: m.state_cancelled, tone: 'danger' },
  used: { label: m.state_used, tone: 'success' },
  pending: { label: m.state_pending, tone: 'warning' },
  rejected: { label: m.state_rejected, tone: 'neutral' },
  approved: { label: m.state_approved, tone: 'success' },
  suspended: { label: m.state_suspended, tone: 'danger' },
};

/** The states of a code or an event that can still be redeemed, now or later. */
export const LIVE_STATES: EventState[] = ['open', 'not_started', 'paused'];

export function isLive(state: CodeState): boolean {
  return LIVE_STATES.some((live) => live === state);
}

/** Of the codes that were not withdrawn. Rounded down, so that 100% means all. */
export function redemptionRate(event: AffiliateEvent): number {
  const offered = event.code_count - event.cancelled_count;
  return offered === 0 ? 0 : Math.floor((100 * event.redeemed_count) / offered);
}

/** Changes whenever anything that an event's page shows does. */
export function progressOf(event: AffiliateEvent): string {
  return `${event.state} ${event.redeemed_count} ${event.cancelled_count}`;
}
