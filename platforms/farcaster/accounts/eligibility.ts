import type { Address } from 'viem';
import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { describeError, logError } from '#shared/lib/log.ts';
import type { Holding } from './holdings.ts';
import { createNeynar } from '../api/neynar.ts';
import type { Profile } from '../api/user.ts';

/** What the settings have Bren ask about an account. */
export interface Questions {
  channelId: string | null;
  holdings: Holding[];
}

/** One of them, leased by `bren.claim_farcaster_check`. */
interface Check extends Questions {
  kind: 'profile' | 'follow' | 'holding';
  lease: string;
  addresses: string[];
}

type Finding = { profile: Profile } | { qualifies: boolean } | { error: string };

declare global {
  interface CallShapes {
    claim_farcaster_check: { skipped: Check['kind'][]; result: Check | null };
    finish_farcaster_check: { finding: Finding };
  }
}

export async function qualifies(
  env: Environment,
  kind: 'follow' | 'holding',
  { id, addresses = [] }: Pick<Profile, 'id' | 'addresses'>,
  { channelId, holdings }: Questions,
): Promise<boolean> {
  if (kind === 'follow') return channelId !== null && createNeynar(env).follows(id, channelId);
  if (addresses.length === 0 || holdings.length === 0) return false;
  const { holdsAny } = await import('./holdings.ts');
  return holdsAny(env, holdings, addresses as Address[]);
}

async function find(env: Environment, fid: string, check: Check): Promise<Finding> {
  const { kind, addresses } = check;
  if (kind !== 'profile')
    return { qualifies: await qualifies(env, kind, { id: fid, addresses }, check) };
  const [profile] = await createNeynar(env).users([fid]);
  if (!profile) throw new Error('Neynar does not know this account yet.');
  return { profile };
}

/**
 * Makes an account's checks that are older than `maxAge` (a Postgres interval) or that its casts
 * wait for, and records each cast as soon as it can be decided. Resolves to whether none failed.
 */
export async function checkAccount(
  database: Database,
  env: Environment,
  fid: string,
  maxAge = '1 day',
): Promise<boolean> {
  const failed: Check['kind'][] = [];
  for (;;) {
    // One transaction a cast, because each takes its locks from the top of the order.
    while (await database.call('settle_next_cast', fid));

    const check = await database.call('claim_farcaster_check', fid, maxAge, failed);
    if (!check) return failed.length === 0;
    const finding = await find(env, fid, check).catch((error: unknown): Finding => {
      failed.push(check.kind);
      logError('farcaster_check_failed', error, { fid, check: check.kind });
      return { error: describeError(error) };
    });
    await database.call('finish_farcaster_check', fid, check.lease, finding);
  }
}
