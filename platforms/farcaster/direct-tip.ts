// A tip made with a button and not with a cast. It follows a cast's rules, and gets no public reply.
import type { KeysIn } from '#shared/database/calls.ts';
import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Outcome, Refusal } from '#shared/messages/outcome.ts';
import type { Intent, Recipient } from '#shared/messages/request.ts';
import { checkAccount } from './accounts/eligibility.ts';
import { freshProfiles } from './accounts/fresh-profiles.ts';
import { inTimeForPress, pressDeadline } from './api/press-deadline.ts';
import { unnamed } from './api/user.ts';
import { createCastReceiver } from './webhook/request.ts';

export interface DirectTip {
  /** Verified by the caller. */
  fromFid: number;
  toFid: number;
  amount: number;
  /** One of the community's values, or null. */
  value: string | null;
  /** A sender's tip counts once for each key, and every repeat gets the first outcome. */
  key: string;
  /** One press has no room for a value, so like a reaction it needs none. */
  isOnePress?: boolean;
}

/** A waiting tip is stored, and is decided once its sender's checks have been answered. */
export type DirectTipOutcome = Extract<Outcome, { kind: 'tipped' }> | Refusal | { kind: 'waiting' };

declare global {
  interface CallShapes {
    direct_tip_outcome: { result: DirectTipOutcome | null; passesAlong: KeysIn<DirectTipOutcome> };
  }
}

export async function tipAsFid(
  database: Database,
  env: Environment,
  { fromFid, toFid, amount, value, key: given, isOnePress }: DirectTip,
): Promise<DirectTipOutcome> {
  // No cast's hash looks like this, and nobody can use up another sender's key.
  const key = `direct:${fromFid}:${given}`;
  const deadline = pressDeadline();
  const fids = [...new Set([fromFid, toFid])];
  const profiles = await freshProfiles(env, fids, deadline);

  const receive = createCastReceiver(database);
  const { waiting } = await receive(({ botFid }) => {
    let recipient: Recipient = { kind: 'account', id: String(toFid) };
    if (toFid === botFid) recipient = { kind: 'refused', code: 'bot_recipient' };
    else if (profiles?.every(({ id }) => id !== String(toFid))) {
      recipient = { kind: 'refused', code: 'inactive_recipient' };
    }
    const intent: Intent = {
      kind: 'tip',
      via: isOnePress ? 'reaction' : 'text',
      awards: [{ amount, recipients: [recipient] }],
      value,
    };
    const people = (recipient.kind === 'account' ? fids : [fromFid]).map(
      (fid) => profiles?.find(({ id }) => id === String(fid)) ?? unnamed(fid),
    );
    const sentAt = new Date().toISOString();
    return {
      platform: 'farcaster',
      key,
      sentAt,
      people,
      senderId: String(fromFid),
      intent,
      isDirect: true,
    };
  });

  if (waiting)
    await inTimeForPress('check_failed', checkAccount(database, env, String(fromFid)), deadline);
  return (await database.call('direct_tip_outcome', key)) ?? { kind: 'waiting' };
}
