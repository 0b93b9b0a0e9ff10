import * as z from 'zod';
import { adminAction, refused } from '#lib/admin/server/action.ts';
import { text } from '#lib/server/input.ts';
import { readToken } from '#lib/affiliates/server/read.ts';
import { parseTokenAmount } from '#shared/amounts/token-amounts.ts';

const affiliate_id = z.guid('must name an application');

export const approve = adminAction(
  { affiliate_id, allocation: text, reason: text },
  {
    async call(supabase, { allocation, ...input }) {
      const token = await readToken(supabase);
      if (!token) return refused('no_token', 'Choose the token first, under Payouts.');
      const typed = parseTokenAmount(allocation, token.decimals);
      if ('problem' in typed) return refused('bad_allocation', typed.problem);
      const weekly_allocation = String(typed.amount);
      return supabase.rpc('review_affiliate', { ...input, approve: true, weekly_allocation });
    },
    notice: 'The allocation is set, and they can create events.',
  },
);

export const refuse = adminAction(
  { affiliate_id, reason: z.string('is missing').pipe(text.unwrap()) },
  {
    call: (supabase, input) => supabase.rpc('review_affiliate', { ...input, approve: false }),
    notice: (_, data) =>
      data.status === 'rejected'
        ? 'The application is rejected.'
        : 'The affiliate is suspended, and its codes are paused.',
  },
);
