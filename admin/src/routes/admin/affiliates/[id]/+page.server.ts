import { error } from '@sveltejs/kit';
import { firstRow, isUuid, readActivity, readToken } from '#lib/affiliates/server/read.ts';
import type { Affiliate } from '#lib/affiliates/types.ts';
import { requireAdmin } from '#lib/server/session.ts';
import { reviewActions } from '../review.server.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  const { supabase } = event.locals;
  const { id } = event.params;
  const affiliate =
    isUuid(id) && (await firstRow<Affiliate>(supabase.from('affiliates').select().eq('id', id)));
  if (!affiliate) error(404, 'There is no such application or affiliate.');
  const [token, activity] = await Promise.all([readToken(supabase), readActivity(event, id)]);
  return { affiliate, token, ...activity };
};

const { approve, refuse } = reviewActions;
export const actions = { approve, refuse } satisfies Actions;
