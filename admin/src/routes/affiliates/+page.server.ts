import { requireAffiliate } from '#lib/affiliates/server/own-budget.ts';
import { readActivity } from '#lib/affiliates/server/read.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => {
  const { affiliate, token } = await requireAffiliate(event);
  const [balance, activity] = await Promise.all([
    event.locals.supabase.rpc('affiliate_balance'),
    readActivity(event, affiliate.id),
  ]);
  const budget = orErrorPage(balance);
  return { affiliate, token, budget, ...activity };
};
