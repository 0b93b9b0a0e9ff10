import { error } from '@sveltejs/kit';
import { adminAction } from '#lib/admin/server/action.ts';
import { id, text, wholeNumber, yesOrNo } from '#lib/server/input.ts';
import { defineList, loadPage, newestFirst } from '#lib/admin/server/list.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import { requireAdmin } from '#lib/server/session.ts';
import type { KeysIn } from '#shared/database/calls.ts';
import type { Allowance } from '#shared/messages/outcome.ts';
import type { Member, SignIn } from '../member.ts';
import { setTier } from '../members.server.ts';
import type { Actions, PageServerLoad } from './$types';
import type { Link } from './links.ts';

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  const member_id = id.safeParse(event.params.id).data ?? 0;
  const member = orErrorPage(await event.locals.supabase.rpc('admin_member', { member_id }));
  if (!member) error(404, 'There is no such member.');

  const awards = defineList({}, (supabase, _, slice) =>
    newestFirst(supabase.from('admin_awards').select().eq('member_id', member.id), slice),
  );
  const signIns = orErrorPage(await event.locals.supabase.rpc('member_sign_ins', { member_id }));
  const links = orErrorPage(await event.locals.supabase.rpc('member_links', { member_id }));
  return {
    member,
    signIns,
    links,
    awards: await loadPage(event, awards),
    requestId: crypto.randomUUID(),
  };
};

export const actions = {
  setTier,

  reverseLink: adminAction(
    { link_id: id, reason: text },
    {
      call: (supabase, input) => supabase.rpc('reverse_link', input),
      notice: 'The link is reversed.',
    },
  ),

  bonus: adminAction(
    { member_id: id, amount: wholeNumber, reason: text, request_id: text },
    {
      call: (supabase, input) => supabase.rpc('give_bonus', input),
      notice: ({ amount }) =>
        `${amount < 0 ? 'Took away' : 'Gave'} ${countOf(Math.abs(amount), 'point')}.`,
      inline: (field) => field === 'amount' || field === 'reason',
    },
  ),

  block: adminAction(
    { member_id: id, blocked: yesOrNo },
    {
      call: (supabase, input) => supabase.rpc('set_blocked', input),
      notice: ({ blocked }) => `The member is ${blocked ? 'blocked' : 'no longer blocked'}.`,
    },
  ),

  role: adminAction(
    { member_id: id, granted: yesOrNo },
    {
      call: (supabase, input) => supabase.rpc('set_role', { ...input, role: 'admin' }),
      notice: ({ granted }) => `The member is ${granted ? 'now' : 'no longer'} an admin.`,
    },
  ),

  removeSignIn: adminAction(
    { identity_id: id },
    {
      call: (supabase, input) => supabase.rpc('remove_sign_in', input),
      notice: 'That sign-in no longer leads to this member.',
    },
  ),

  signOut: adminAction(
    { member_id: id },
    {
      call: (supabase, input) => supabase.rpc('sign_out_member', input),
      notice: (_, ended: number) => `Ended ${countOf(ended, 'session')}.`,
    },
  ),
} satisfies Actions;

declare global {
  interface RpcShapes {
    admin_member: {
      result: (Member & { allowance: Allowance }) | null;
      passesAlong: KeysIn<Member['accounts']>;
    };
    member_sign_ins: { result: SignIn[] };
    member_links: { result: Link[]; passesAlong: KeysIn<Link['sides']> };
  }
}
