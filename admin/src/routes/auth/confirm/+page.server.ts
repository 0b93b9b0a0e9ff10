import { redirect } from '@sveltejs/kit';
import type { Supabase } from '#lib/server/supabase.ts';
import { localPath } from '#lib/urls.ts';
import type { PageServerLoad } from './$types';

const TYPES = ['email', 'magiclink', 'signup', 'invite'] as const;

async function signsIn({ auth }: Supabase, params: URLSearchParams): Promise<boolean> {
  // Supabase's own link has been verified by the time it gets here, and brings a code.
  const code = params.get('code');
  if (code) return !(await auth.exchangeCodeForSession(code)).error;

  const token_hash = params.get('token_hash');
  const type = TYPES.find((known) => known === params.get('type'));
  return !!token_hash && !!type && !(await auth.verifyOtp({ token_hash, type })).error;
}

/** Where an emailed link lands. */
export const load: PageServerLoad = async ({ locals, request, url }) => {
  const next = localPath(url.searchParams.get('next'), '/settings');
  // Mail scanners try links with HEAD, which must not spend them.
  if (request.method === 'GET' && (await signsIn(locals.supabase, url.searchParams))) {
    redirect(303, next);
  }
  redirect(303, `/sign-in?${new URLSearchParams({ next, link: 'failed' })}`);
};
