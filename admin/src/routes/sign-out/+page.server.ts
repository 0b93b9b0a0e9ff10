import { error, redirect } from '@sveltejs/kit';
import { readFields } from '#lib/server/forms.ts';
import { localPath } from '#lib/urls.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = () => redirect(303, '/');

export const actions: Actions = {
  async default({ locals, request }) {
    const ended = await locals.supabase.auth.signOut({ scope: 'local' });
    // Until Auth has ended the session, a copy of the cookie still works.
    if (ended.error) error(503, m.shell_sign_out_failed());
    redirect(303, localPath((await readFields(request, 'next')).next, '/'));
  },
};
