import type { Topic } from '../expectations.ts';

const CODE = 'select code from bren.farcaster_link_codes';

export default {
  async seed({ sql, member }) {
    await member.call('start_farcaster_link');
    await sql`select bren.answer_farcaster_link(bren.ensure_identity('farcaster', '77'), code) from bren.farcaster_link_codes`;
  },
  calls: {
    'public.start_farcaster_link': { by: 'members' },
    'public.my_farcaster_link': { by: 'members' },
    'public.cancel_farcaster_link': { by: 'members' },
    'public.confirm_farcaster_link': {
      by: ['member'],
      args: 'select 77 as fid',
      othersGet: 'not_claimed',
    },
    'public.my_link_request': { by: 'members' },
    'public.approve_link_request': { by: 'members', args: CODE, mayGet: 'no_link_request' },
    'public.decline_link_request': { by: 'members', args: CODE },
  },
} satisfies Topic;
