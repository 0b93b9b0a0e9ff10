import type { Environment } from '#shared/lib/environment.ts';
import { createNeynar } from '../api/neynar.ts';
import { inTimeForPress, pressDeadline } from '../api/press-deadline.ts';
import type { Profile } from '../api/user.ts';

/** What Neynar says now, or undefined if it does not answer while a press can wait. */
export function freshProfiles(
  env: Environment,
  fids: number[],
  deadline = pressDeadline(),
): Promise<Profile[] | undefined> {
  return inTimeForPress(
    'profiles_unavailable',
    createNeynar(env).users(fids.map(String)),
    deadline,
  );
}
