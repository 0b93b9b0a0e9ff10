import { orErrorPage } from '#lib/server/errors.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ locals, url }) => {
  const read = (name: string): string | undefined => url.searchParams.get(name) || undefined;
  const filters = {
    period: read('period') ?? 'week',
    side: read('by') ?? 'received',
    value: read('value')?.toLowerCase(),
    platform: read('platform'),
    cursor: read('cursor'),
  };
  const board = orErrorPage(await locals.supabase.rpc('leaderboard', filters));
  return { filters, board };
};
