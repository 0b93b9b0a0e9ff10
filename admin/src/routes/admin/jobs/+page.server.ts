import { adminAction } from '#lib/admin/server/action.ts';
import { id, text } from '#lib/server/input.ts';
import { loadPage } from '#lib/admin/server/list.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import { requireAdmin } from '#lib/server/session.ts';
import type { Actions, PageServerLoad } from './$types';
import { outbox } from './outbox.server.ts';

interface Backlog {
  service: string;
  waiting: number;
  waiting_since: string | null;
  late: number;
  dead: number;
}

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  const { supabase } = event.locals;
  const [jobs, backlog, unsent] = await Promise.all([
    supabase.rpc('job_status'),
    supabase.from('admin_backlog').select().order('service'),
    loadPage(event, outbox),
  ]);
  return { jobs: orErrorPage(jobs), backlog: orErrorPage<Backlog[]>(backlog), unsent };
};

export const actions = {
  retry: adminAction(
    { service: text, outbox_id: id.optional() },
    {
      call: (supabase, input) => supabase.rpc('retry_dead_letters', input),
      notice: (_, count: number) => `${countOf(count, 'message is', 'messages are')} queued again.`,
    },
  ),
} satisfies Actions;
