import { error } from '@sveltejs/kit';
import { adminAction } from '#lib/admin/server/action.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import { id, text } from '#lib/server/input.ts';
import { firstRow } from '#lib/server/queries.ts';
import { requireAdmin } from '#lib/server/session.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  const { supabase } = event.locals;
  const chatId = id.safeParse(event.params.id).data;
  const chat = chatId && (await firstRow(supabase.from('admin_chats').select().eq('id', chatId)));
  if (!chat) error(404, 'There is no such chat.');
  const roles = supabase.from('admin_chat_roles').select().eq('chat_id', chatId);
  return { chat, roles: orErrorPage(await roles.order('name').order('role_id')) };
};

export const actions = {
  setTier: adminAction(
    { chat_id: id, role_id: text, tier: text },
    {
      call: (supabase, { tier, ...role }) =>
        supabase.rpc('set_role_tier', { ...role, ...(tier && { tier }) }),
      notice: ({ tier }) => (tier ? 'The role has its tier.' : 'The role gives no tier now.'),
    },
  ),
} satisfies Actions;
