import { error, redirect } from '@sveltejs/kit';
import { localPath } from '#lib/urls.ts';
import type { PageServerLoad } from './$types';

const TYPES = ['email', 'magiclink', 'signup', 'invite'] as const;

/** Where an emailed link lands. */
export const load: PageServerLoad = async ({ locals, url: { searchParams } }) => {
  const token_hash = searchParams.get('token_hash');
  const type = TYPES.find((known) => known === searchParams.get('type'));
  if (!token_hash || !type) error(400, 'This sign-in link is incomplete. Copy the whole of it.');

  const next = localPath(searchParams.get('next'), '/settings');
  const verified = await locals.supabase.auth.verifyOtp({ token_hash, type });
  redirect(303, verified.error ? `/sign-in?${new URLSearchParams({ next, link: 'spent' })}` : next);
};
