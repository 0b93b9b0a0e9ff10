import { applyAsAffiliate } from '#lib/affiliates/server/apply.ts';
import { readOwnApplication } from '#lib/affiliates/server/read.ts';
import { formResult, orErrorPage } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { linkWallet } from '#lib/server/link-wallet.ts';
import { requireAccount } from '#lib/server/session.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Actions, PageServerLoad } from './$types';
import { farcasterLinkActions } from './farcaster-link.ts';

export const load: PageServerLoad = async ({ locals, url }) => {
  const account = requireAccount({ locals, url });
  const cursor = url.searchParams.get('cursor') || undefined;
  const [balance, history, linked, farcasterLink, application] = await Promise.all([
    locals.supabase.rpc('my_balance'),
    locals.supabase.rpc('my_history', { cursor }),
    locals.supabase.rpc('my_linked_accounts'),
    locals.supabase.rpc('my_farcaster_link'),
    readOwnApplication(locals.supabase),
  ]);
  return {
    account,
    application,
    ...orErrorPage(balance),
    history: orErrorPage(history),
    linked: orErrorPage(linked),
    farcasterLink: orErrorPage(farcasterLink),
  };
};

export const actions = {
  linkWallet,
  ...farcasterLinkActions,
  applyAsAffiliate,

  async unlink(event) {
    requireAccount(event);
    const { id } = await readFields(event.request, 'id');
    const result = await event.locals.supabase.rpc('unlink_account', { identity_id: Number(id) });
    return formResult(result, m.settings_unlinked());
  },

  async visibility(event) {
    requireAccount(event);
    const hidden = (await readFields(event.request, 'hidden')).hidden !== 'false';
    const result = await event.locals.supabase.rpc('set_my_visibility', { hidden });
    return formResult(result, hidden ? m.settings_now_hidden() : m.settings_now_shown());
  },
} satisfies Actions;
