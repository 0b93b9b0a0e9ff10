import { loadPage } from '#lib/admin/server/list.ts';
import type { Actions, PageServerLoad } from './$types';
import { members, setTier } from './members.server.ts';

export const load: PageServerLoad = async (event) => ({ members: await loadPage(event, members) });

export const actions = { setTier } satisfies Actions;
