import { orErrorPage } from '#lib/server/errors.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ locals }) => {
  const board = await locals.supabase.rpc('leaderboard', { period: 'week', page_size: 5 });
  return { top: orErrorPage(board).entries };
};
