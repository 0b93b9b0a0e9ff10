import { loadPage } from '#lib/admin/server/list.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import type { PageServerLoad } from './$types';
import { acts } from './log.server.ts';

export const load: PageServerLoad = async (event) => ({
  acts: await loadPage(event, acts),
  choices: orErrorPage<{ action: string; admin_id: number; admin_name: string }[]>(
    await event.locals.supabase.from('admin_log_choices').select().order('action'),
  ),
});
