import { ADMINS_ONLY } from '../community.ts';
import type { Topic } from '../expectations.ts';

const ADMINS_READ = [
  'bren.farcaster_settings',
  'bren.qualifying_holdings',
  'bren.farcaster_feeds',
  'bren.farcaster_checks',
  'bren.waiting_casts',
  'bren.stack_mirror_settings',
  'public.admin_farcaster_settings',
  'public.admin_qualifying_holdings',
  'public.admin_farcaster_feeds',
  'public.admin_waiting_casts',
  'public.admin_stack_mirror',
];

export default {
  async seed({ sql, admin }) {
    await admin.call('add_qualifying_holding', { chain_id: '1', contract: `0x${'ab'.repeat(20)}` });
    await sql`select bren.open_farcaster_feeds()`;
    const cast = {
      key: '0x01',
      senderId: '78',
      people: [{ id: '78', addresses: [`0x${'cd'.repeat(20)}`] }],
      text: ADMINS_ONLY,
      intent: { kind: 'tip', awards: [{ amount: 5, recipients: [{ kind: 'account', id: '77' }] }] },
    };
    await sql`select bren.receive_cast(${sql.json(cast)}, version) from bren.settings`;
  },
  reads: Object.fromEntries(ADMINS_READ.map((name) => [name, 'admins' as const])),
  calls: {
    'public.set_farcaster_settings': { by: 'admins', args: `select 'sample' as channel_id` },
    'public.add_qualifying_holding': {
      by: 'admins',
      args: `select 10 as chain_id, '0x' || repeat('ab', 20) as contract`,
    },
    'public.remove_qualifying_holding': {
      by: 'admins',
      args: 'select id as holding_id from bren.qualifying_holdings',
    },
    'public.run_farcaster_catch_up': { by: 'admins', mayGet: 'no_vault_secrets' },
    'public.set_stack_mirror': { by: 'admins', args: 'select true as points, true as allowances' },
  },
} satisfies Topic;
