import { loadPage } from '#lib/admin/server/list.ts';
import type { PageServerLoad } from './$types';
import { findings } from './reports.server.ts';

export const load: PageServerLoad = async (event) => ({
  findings: await loadPage(event, findings),
});
