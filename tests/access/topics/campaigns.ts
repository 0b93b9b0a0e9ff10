import type { Topic } from '../expectations.ts';

export default {
  async seed({ sql }) {
    await sql`
      insert into bren.badge_contract (chain_id, address, minter) select chain_id, address, address from bren.token`;
    await sql`
      insert into bren.campaigns (slug, kind, title, is_square, details, gate)
      values ('sample', 'badge', 'Sample', false, '{"supply": 5}', '{}')`;
    await sql`select bren.claim_badge(id, 3, '0x' || repeat('cd', 20)) from bren.campaigns`;
  },
  reads: {
    'bren.campaigns': 'admins',
    'bren.badge_contract': 'admins',
    'bren.badge_claims': 'admins',
    'public.admin_campaigns': 'admins',
    'public.admin_badge_contract': 'admins',
  },
  calls: {
    'public.save_campaign': {
      by: 'admins',
      args: `select id as campaign_id, '{"title": "Other", "supply": 9}'::jsonb as fields from bren.campaigns`,
    },
    'public.pause_campaign': {
      by: 'admins',
      args: 'select id as campaign_id, true as is_paused from bren.campaigns',
    },
  },
} satisfies Topic;
