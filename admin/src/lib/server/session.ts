import { error, redirect, type RequestEvent } from '@sveltejs/kit';
import * as m from '#shared/i18n/messages.ts';
import type { Account } from '../account.ts';
import { signInPath } from '../urls.ts';
import { orErrorPage } from './errors.ts';
import type { Supabase } from './supabase.ts';

type Visit = Pick<RequestEvent, 'locals' | 'url'>;

/** The cookie is only a claim. Supabase checks its signature, and Postgres says whose it is. */
export async function readAccount(supabase: Supabase): Promise<Account | null> {
  const { data } = await supabase.auth.getSession();
  if (!data.session) return null;

  const result = await supabase.rpc('my_account');
  if (result.status !== 401 && result.status !== 403) return orErrorPage(result);
  await supabase.auth.signOut({ scope: 'local' });
  return null;
}

/** The first statement of every load and action that needs a member. A layout's does not cover them. */
export function requireAccount({ locals, url }: Visit): Account {
  return locals.account ?? redirect(303, signInPath(url));
}

export function requireAdmin(visit: Visit): Account {
  const account = requireAccount(visit);
  return account.isAdmin ? account : error(403, m.error_admins_only());
}
