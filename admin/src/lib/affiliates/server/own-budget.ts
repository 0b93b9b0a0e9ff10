import { redirect, type RequestEvent } from '@sveltejs/kit';
import { requireAccount } from '../../server/session.ts';
import type { Affiliate, Token } from '../types.ts';
import { readOwnApplication, readToken } from './read.ts';

/** The visitor's budget. A member who has none is sent to where one applies. */
export async function requireAffiliate(
  visit: Pick<RequestEvent, 'locals' | 'url'>,
): Promise<{ affiliate: Affiliate; token: Token | null }> {
  const { isAffiliate } = requireAccount(visit);
  const { supabase } = visit.locals;
  const [affiliate, token] = await Promise.all([readOwnApplication(supabase), readToken(supabase)]);
  return isAffiliate && affiliate ? { affiliate, token } : redirect(303, '/settings#affiliate');
}
