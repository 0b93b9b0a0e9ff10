import { adminAction } from '#lib/admin/server/action.ts';
import { text } from '#lib/server/input.ts';
import { formError, formResult, orErrorPage } from '#lib/server/errors.ts';
import { readFields } from '#lib/server/forms.ts';
import { requireAdmin } from '#lib/server/session.ts';
import {
  type Association,
  checkAssociation,
  claimOf,
} from '#platforms/farcaster/mini-app/association.ts';
import type { Actions, PageServerLoad } from './$types';

interface Row {
  account_association: Association | null;
  notification_hosts: string[];
}

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  const { account_association: association, notification_hosts: hosts } = orErrorPage<Row>(
    await event.locals.supabase.from('admin_mini_app').select().single(),
  );
  return { owner: association && claimOf(association), hosts };
};

export const actions = {
  async associate(event) {
    requireAdmin(event);
    const { association } = await readFields(event.request, 'association');
    const checked = await checkAssociation(association, event.url.hostname);
    if ('problem' in checked) {
      const problem = { status: 400, code: 'bad_association', message: checked.problem };
      return formError(problem, 'association');
    }
    const result = await event.locals.supabase.rpc('set_account_association', checked);
    return formResult(result, 'The manifest is signed.', 'association');
  },

  hosts: adminAction(
    { hosts: text },
    {
      call: (supabase, input) => supabase.rpc('set_notification_hosts', input),
      notice: 'The hosts are saved.',
      inline: () => true,
    },
  ),
} satisfies Actions;
