import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { attemptAfterRefusal } from '#shared/outbox/attempt.ts';
import { callService } from '#shared/lib/call-service.ts';
import type { OutboxHandler } from '#shared/outbox/types.ts';

/** A change of one address's figure. Stack counts a `uniqueId` once, so a retry is harmless. */
interface StackEvent {
  name: 'points' | 'allowance';
  account: string;
  points: number;
  uniqueId: string;
  timestamp: string;
}

function pointSystemOf(env: Environment, { name }: StackEvent): number {
  const own = name === 'allowance' ? env.STACK_ALLOWANCE_POINT_SYSTEM_ID : undefined;
  const id = own || requireSetting(env, 'STACK_POINT_SYSTEM_ID');
  if (!/^\d{1,15}$/.test(id))
    throw new Error(`A Stack point system's id is a number, not "${id}".`);
  return Number(id);
}

/** Posts as Stack's SDK does at low priority. The SDK's other path has a fixed address. */
export function stackHandler(env: Environment): OutboxHandler<{ events: StackEvent[] }> {
  const base = env.STACK_API_URL?.replace(/\/$/, '') || 'https://track.stack.so';
  return {
    service: 'stack',
    async send({ payload }) {
      const headers = { 'x-api-key': requireSetting(env, 'STACK_API_KEY'), 'x-priority': 'low' };
      const events = payload.events.map((event) => ({
        ...event,
        pointSystemId: pointSystemOf(env, event),
        metadata: {},
      }));
      return callService('Stack', `${base}/event`, headers, events).then(
        () => ({ kind: 'sent', pace: { gapMs: 200 } }),
        attemptAfterRefusal,
      );
    },
  };
}
