import { readRoute } from '#platforms/farcaster/mini-app/places.ts';
import { callFunction } from '#lib/server/call-function.ts';
import { errorPage, orErrorPage } from '#lib/server/errors.ts';
import { APP_VIEW_TYPE, type AppOpening } from '#platforms/farcaster/mini-app/view.ts';
import * as m from '#shared/i18n/messages.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ locals, url }) => {
  const route = readRoute(url.searchParams.get('screen'));
  const period = route === 'leaderboard?period=all' ? 'all' : 'week';
  const unavailable = { status: 503, code: 'app_unavailable', message: m.app_unavailable() };
  const [{ data: opening, problem }, board] = await Promise.all([
    callFunction<AppOpening>(`frames/${route}`, unavailable, {
      headers: { accept: APP_VIEW_TYPE },
    }),
    locals.supabase.rpc('leaderboard', { period }),
  ]);
  if (problem) errorPage(problem);
  locals.quickAuthOrigin = opening.quickAuthOrigin;
  return { ...opening, route, period, leaders: orErrorPage(board).entries };
};
