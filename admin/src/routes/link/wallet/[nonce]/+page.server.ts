import { redirect } from '@sveltejs/kit';
import { formError, orErrorPage, problemOf } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { requireAccount } from '#lib/server/session.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ locals, params, url }) => {
  requireAccount({ locals, url });
  const preview = await locals.supabase.rpc('preview_wallet_link', { nonce: params.nonce });
  const refusal = preview.error && problemOf(preview.error);
  if (refusal?.status === 400) return { refusal };
  return { preview: orErrorPage(preview) };
};

export const actions = {
  async link(event) {
    requireAccount(event);
    const { fingerprint } = await readFields(event.request, 'fingerprint');
    const { error } = await event.locals.supabase.rpc('confirm_wallet_link', {
      nonce: event.params.nonce,
      fingerprint,
    });
    if (error) return formError(problemOf(error));
    redirect(303, '/settings#accounts');
  },
} satisfies Actions;
