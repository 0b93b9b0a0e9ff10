import type { CodeState, EventState } from '#shared/codes/redemption.ts';
import type { Tone } from '../ui/tone.ts';
import type { AffiliateEvent, AffiliateStatus } from './types.ts';

export const STATES: Record<CodeState | AffiliateStatus, { label: string; tone: Tone }> = {
  open: { label: 'Open', tone: 'info' },
  not_started: { label: 'Not started', tone: 'neutral' },
  paused: { label: 'Paused', tone: 'warning' },
  expired: { label: 'Expired', tone: 'neutral' },
  cancelled: { label: 'Cancelled', tone: 'danger' },
  used: { label: 'Redeemed', tone: 'success' },
  pending: { label: 'Waiting', tone: 'warning' },
  rejected: { label: 'Rejected', tone: 'neutral' },
  approved: { label: 'Approved', tone: 'success' },
  suspended: { label: 'Suspended', tone: 'danger' },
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
