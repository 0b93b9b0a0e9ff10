import { defineList, loadPage, newestFirst } from '#lib/admin/server/list.ts';
import type { PageServerLoad } from './$types';
import type { AdminCampaign } from './kinds.ts';

const campaigns = defineList({}, (supabase, _, slice) =>
  newestFirst(supabase.from('admin_campaigns').select(), slice).overrideTypes<
    AdminCampaign[],
    { merge: false }
  >(),
);

export const load: PageServerLoad = async (event) => ({
  campaigns: await loadPage(event, campaigns),
});
