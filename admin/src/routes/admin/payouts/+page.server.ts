import * as z from 'zod';
import { adminAction } from '#lib/admin/server/action.ts';
import { id, oneOf } from '#lib/server/input.ts';
import { defineList, loadPage, newestFirst } from '#lib/admin/server/list.ts';
import { readToken } from '#lib/affiliates/server/read.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { orErrorPage } from '#lib/server/errors.ts';
import { requireAdmin } from '#lib/server/session.ts';
import type { Actions, PageServerLoad } from './$types';
import type { Faucet, Payout } from './types.ts';

const payouts = defineList(
  {
    status: oneOf('queued', 'sending', 'paid', 'failed').optional(),
    wallet: z
      .string()
      .regex(/^(0x)?[0-9a-f]{1,40}$/i, 'must be an address, or a part of one')
      .optional(),
  },
  (supabase, { status, wallet }, slice) => {
    let query = supabase.from('admin_payouts').select();
    if (status) query = query.eq('status', status);
    if (wallet) query = query.like('address', `%${wallet.toLowerCase()}%`);
    return newestFirst(query, slice).overrideTypes<Payout[], { merge: false }>();
  },
);

export const load: PageServerLoad = async (event) => {
  requireAdmin(event);
  event.depends('bren:payouts');
  const { supabase } = event.locals;
  const [list, token, faucet] = await Promise.all([
    loadPage(event, payouts),
    readToken(supabase),
    supabase.from('admin_faucet').select().single(),
  ]);
  return { payouts: list, token, faucet: orErrorPage<Faucet>(faucet) };
};

export const actions = {
  check: adminAction(
    {},
    { call: (supabase) => supabase.rpc('check_faucet'), notice: 'The faucet is being read.' },
  ),

  retry: adminAction(
    { payout_id: id.optional() },
    {
      call: (supabase, input) => supabase.rpc('retry_payouts', input),
      notice: (_, count) => `${countOf(Number(count), 'payout')} queued again.`,
    },
  ),

  settle: adminAction(
    { payout_id: id, transaction_hash: z.string() },
    {
      call: (supabase, input) => supabase.rpc('settle_payout', input),
      notice: 'That transaction is being checked on the chain.',
    },
  ),
} satisfies Actions;
