import { formError, orErrorPage, problemOf } from '#lib/server/errors.ts';
import { linkWallet } from '#lib/server/link-wallet.ts';
import { requireAccount } from '#lib/server/session.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ locals, params, url }) => {
  requireAccount({ locals, url });
  const [preview, linked] = await Promise.all([
    locals.supabase.rpc('preview_link', { token: params.token }),
    locals.supabase.rpc('my_linked_accounts'),
  ]);
  const refusal = preview.error && problemOf(preview.error);
  if (refusal?.status === 400) return { refusal };
  return {
    preview: orErrorPage(preview),
    linked: orErrorPage(linked),
  };
};

export const actions = {
  linkWallet,

  async link({ locals, params, url }) {
    requireAccount({ locals, url });
    const { error } = await locals.supabase.rpc('link_account', { token: params.token });
    if (error) return formError(problemOf(error));
  },
} satisfies Actions;
