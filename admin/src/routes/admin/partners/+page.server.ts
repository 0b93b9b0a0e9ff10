import { fail } from '@sveltejs/kit';
import * as z from 'zod';
import { adminAction } from '#lib/admin/server/action.ts';
import { filledIn, firstProblem, id, text, wholeNumber } from '#lib/server/input.ts';
import { loadPage, wholeView } from '#lib/admin/server/list.ts';
import { problemOf } from '#lib/server/errors.ts';
import { readForm } from '#lib/server/forms.ts';
import { requireAdmin } from '#lib/server/session.ts';
import type { Actions, PageServerLoad } from './$types';

interface Key {
  id: number;
  partner: string;
  platform: string;
  last_characters: string;
  created_at: string;
  revoked_at: string | null;
  last_event_at: string | null;
  cap_per_event: number | null;
  cap_per_day: number | null;
}

const keys = wholeView<Key>('admin_partner_keys');
const caps = { cap_per_event: wholeNumber.optional(), cap_per_day: wholeNumber.optional() };
const newKey = z.object({ partner: text, platform: text, ...caps });

declare global {
  interface RpcShapes {
    create_partner_key: { result: { partner: string; key: string } };
  }
}

export const load: PageServerLoad = async (event) => ({ keys: await loadPage(event, keys) });

export const actions = {
  // Not an adminAction, whose notice fades: this answer is the only sight of the key.
  async create(event) {
    requireAdmin(event);
    const typed = filledIn(await readForm(event.request));
    const input = newKey.safeParse(typed);
    if (!input.success) {
      const { name, message } = firstProblem(input.error);
      return fail(400, { error: message, code: `bad_${name}`, field: name, typed });
    }
    const { data, error } = await event.locals.supabase.rpc('create_partner_key', input.data);
    if (!error) return { created: data };

    const { status, code, message } = problemOf(error);
    const field = code === 'partner_mismatch' ? 'platform' : /^bad_(.+)/.exec(code)?.[1];
    return fail(status, { error: message, code, field, typed });
  },

  caps: adminAction(
    { key_id: id, ...caps },
    {
      call: (supabase, input) => supabase.rpc('set_partner_key_caps', input),
      notice: 'The caps are saved.',
    },
  ),

  revoke: adminAction(
    { key_id: id },
    {
      call: (supabase, input) => supabase.rpc('revoke_partner_key', input),
      notice: 'The key is revoked.',
    },
  ),
} satisfies Actions;
