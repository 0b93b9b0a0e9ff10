import { redirect } from '@sveltejs/kit';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = () => redirect(303, '/');

export const actions: Actions = {
  async default({ locals }) {
    await locals.supabase.auth.signOut({ scope: 'local' });
    redirect(303, '/');
  },
};
