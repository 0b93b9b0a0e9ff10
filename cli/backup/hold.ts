// What the old installation may have done after the export must not be done again unasked.
import type { TransactionSql } from 'postgres';

export interface Held {
  heldPayouts: number;
  heldMessages: number;
  pausedEvents: number;
}

export const NOTHING_HELD: Held = { heldPayouts: 0, heldMessages: 0, pausedEvents: 0 };

/**
 * Abandoning an epoch that is on the chain would pay its points twice. And a loss that the operator
 * accepted before the backup must not hide an epoch that came after it.
 */
export async function doubtEpochs(sql: TransactionSql): Promise<void> {
  await sql`
    update bren.epochs set is_in_doubt = true
    where status in ('assigning', 'hashing', 'sending') and attempt is null`;
  await sql`update bren.distributor set accepted_owed = 0 where is_the_only_row`;
}

/** The old installation may have used all of the ceiling on payouts. False if none is set. */
export async function assumeCeilingUsed(sql: TransactionSql): Promise<boolean> {
  const { count } = await sql`
    update bren.ceilings set assumed_used = amount, assumed_until = bren.now() + interval '24 hours'
    where kind = 'payouts'`;
  return count > 0;
}

/**
 * Queued payouts and messages wait for an admin's retry. A payout that is signed carries on under its
 * nonce, which can be mined only once. In doubt, unpaid payouts are retried only one by one, and
 * events with open codes are paused until they are reissued.
 */
export async function hold(sql: TransactionSql, isInDoubt: boolean): Promise<Held> {
  await sql`
    update bren.payouts set is_in_doubt = true
    where status <> 'paid' and (${isInDoubt} or id in (select payout_id from bren.stray_transactions))`;
  // A campaign's id is its badge's on the chain, where later ones may exist by now.
  await sql`select setval('bren.campaigns_id_seq', nextval('bren.campaigns_id_seq') + 1000)`;
  const [held] = await sql<[Held]>`
    with payouts as (
      update bren.payouts set status = 'failed', finished_at = bren.now(),
        last_error = 'Held after a restore. ' || coalesce(
          (select 'It may have been paid by ' || min(hash) || '. If so, settle it.'
           from bren.stray_transactions where payout_id = payouts.id),
          case when is_in_doubt then 'Settle it if it was paid since the backup, or else retry it.'
            else 'The chain shows no payment of it, so it can be retried.' end)
      where status = 'queued' returning 1
    ), messages as (
      update bren.outbox set status = 'dead', finished_at = bren.now(),
        last_error = 'Held after a restore: it may have been sent since the backup.'
      where status = 'pending' and expires_at > bren.now() returning 1
    ), events as (
      update bren.events set awaits_reissue = true
      where ${isInDoubt} and closed_as is null and expires_at > bren.now() and reserved_value > 0 returning 1
    )
    select (select count(*)::integer from payouts) as "heldPayouts",
      (select count(*)::integer from messages) as "heldMessages",
      (select count(*)::integer from events) as "pausedEvents"`;
  return held;
}
