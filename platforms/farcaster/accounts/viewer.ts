import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Allowance } from '#shared/messages/outcome.ts';
import { checkAccount } from './eligibility.ts';
import { inTimeForPress } from '../api/press-deadline.ts';
import { unnamed } from '../api/user.ts';

/** What `bren.viewer_standing` gives. It is for the account's owner alone. */
export interface Viewer {
  name: string;
  /** Null for a member who is hidden or blocked. */
  profileId: string | null;
  allowance: Allowance;
  points: number;
  thisWeek: number;
  rank: number | null;
  /** The granted tier with the highest allowance. */
  tier: string | null;
  hasAddress: boolean;
  isBlocked: boolean;
  /** The channel whose followers get an allowance. */
  channelId: string | null;
  /** False while a check that could change the allowance has never been answered. */
  isChecked: boolean;
}

declare global {
  interface CallShapes {
    viewer_standing: { result: Viewer | null };
  }
}

/** Makes a member of a verified account, after the checks older than `maxAge` (a Postgres interval). */
export async function checkedViewer(
  database: Database,
  env: Environment,
  fid: number,
  maxAge = '1 hour',
): Promise<Viewer> {
  await database.call('record_farcaster_users', [unnamed(fid)]);
  await inTimeForPress('check_failed', checkAccount(database, env, String(fid), maxAge));
  return storedStanding(database, fid);
}

/** For an account that has just been recorded. */
export async function storedStanding(database: Database, fid: number): Promise<Viewer> {
  const standing = await database.call('viewer_standing', String(fid));
  if (!standing) throw new Error(`No account has the fid ${fid}.`);
  return standing;
}
