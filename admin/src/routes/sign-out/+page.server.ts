import { redirect } from '@sveltejs/kit';
import { readFields } from '#lib/server/forms.ts';
import { localPath } from '#lib/urls.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = () => redirect(303, '/');

export const actions: Actions = {
  async default({ locals, request }) {
    await locals.supabase.auth.signOut({ scope: 'local' });
    redirect(303, localPath((await readFields(request, 'next')).next, '/'));
  },
};
