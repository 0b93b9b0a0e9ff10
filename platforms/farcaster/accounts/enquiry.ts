// Answers "is this account eligible?" for anyone, with the checks that a tip would make.
import type { Database } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { logError } from '#shared/lib/log.ts';
import { checkAccount, qualifies, type Questions } from './eligibility.ts';
import { createNeynar } from '../api/neynar.ts';
import type { Profile } from '../api/user.ts';

export interface Eligibility {
  /** Null for an address that no account is known to have verified. */
  fid: string | null;
  isMember: boolean;
  isBlocked: boolean;
  hasAllowance: boolean;
  lacksAddress: boolean;
  /** How its tiers were earned, such as "admin", "holding" or "follow". */
  sources: string[];
  /** The checks that could give it a tier and have never been answered. */
  unchecked: ('profile' | 'follow' | 'holding')[];
}

/** Leave to make outside calls, from `bren.open_farcaster_enquiry`. */
interface Enquiry {
  id: number;
  questions: Questions;
  isMember: boolean;
}

declare global {
  interface CallShapes {
    farcaster_standing: { result: Eligibility };
    open_farcaster_enquiry: { result: Enquiry | null };
    close_farcaster_enquiry: {
      enquiry: Pick<Enquiry, 'id'>;
      profile: Partial<Profile>;
      findings: Record<string, boolean | void>;
    };
  }
}

/** A subject is an fid or a lower-case address. */
export function readEligibility(database: Database, subject: string): Promise<Eligibility> {
  return database.call('farcaster_standing', subject);
}

async function checkNonMember(
  database: Database,
  env: Environment,
  subject: string,
  enquiry: Enquiry,
): Promise<void> {
  const neynar = createNeynar(env);
  const failed = (error: unknown): void => logError('farcaster_enquiry_failed', error);
  const lookUp = subject.startsWith('0x')
    ? neynar.usersWithAddress(subject)
    : neynar.users([subject]);
  const profiles = await lookUp.catch(failed);
  if (!profiles) return;

  const [profile] = profiles;
  const [follow, holding] = await Promise.all(
    (['follow', 'holding'] as const).map(
      async (kind) => profile && qualifies(env, kind, profile, enquiry.questions).catch(failed),
    ),
  );
  await database.call('close_farcaster_enquiry', enquiry, profile ?? {}, { follow, holding });
}

/** The eligibility after the checks that are due, as far as the ration and the services allow. */
export async function enquire(
  database: Database,
  env: Environment,
  subject: string,
): Promise<Eligibility> {
  const enquiry = await database.call('open_farcaster_enquiry', subject);
  if (enquiry?.isMember) await checkAccount(database, env, subject, '10 minutes');
  else if (enquiry) await checkNonMember(database, env, subject, enquiry);
  return readEligibility(database, subject);
}
