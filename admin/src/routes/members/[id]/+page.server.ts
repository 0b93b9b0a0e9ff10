import { error, redirect } from '@sveltejs/kit';
import { orErrorPage } from '#lib/server/errors.ts';
import * as m from '#shared/i18n/messages.ts';
import type { PageServerLoad } from './$types';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export const load: PageServerLoad = async ({ locals, params }) => {
  const profile =
    UUID.test(params.id) &&
    orErrorPage(await locals.supabase.rpc('member_profile', { profile_id: params.id }));
  if (!profile) error(404, m.profile_not_found());
  if (profile.profileId !== params.id) redirect(308, `/members/${profile.profileId}`);
  return { profile };
};
