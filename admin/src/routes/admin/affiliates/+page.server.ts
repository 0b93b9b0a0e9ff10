import * as z from 'zod';
import { oneOf } from '#lib/admin/server/input.ts';
import { readParams } from '#lib/admin/server/list.ts';
import { numberedPage, readToken } from '#lib/affiliates/server/read.ts';
import type { Affiliate } from '#lib/affiliates/types.ts';
import { requireAdmin } from '#lib/server/session.ts';
import type { Actions, PageServerLoad } from './$types';
import { reviewActions } from './review.server.ts';

const filters = z.object({
  status: oneOf('pending', 'approved', 'suspended', 'rejected').default('pending'),
});

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  const { supabase } = event.locals;
  const { status } = readParams(event.url, filters);
  const query = supabase
    .from('affiliates')
    .select()
    .eq('status', status)
    .order(status === 'pending' ? 'applied_at' : 'organization')
    .order('id');
  const [affiliates, token] = await Promise.all([
    numberedPage<Affiliate>(event.url, query),
    readToken(supabase),
  ]);
  return { status, affiliates, token };
};

const { approve, refuse } = reviewActions;
export const actions = { approve, refuse } satisfies Actions;
