import type { Environment } from '#shared/lib/environment.ts';
import { createNeynar } from '../api/neynar.ts';
import { startPatience } from '../api/patience.ts';
import type { Profile } from '../api/user.ts';

/** What Neynar says now, or undefined if it does not answer while a press can wait. */
export function freshProfiles(
  env: Environment,
  fids: number[],
  patiently = startPatience(),
): Promise<Profile[] | undefined> {
  return patiently('profiles_unavailable', createNeynar(env).users(fids.map(String)));
}
