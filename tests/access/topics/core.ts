import type { Topic } from '../expectations.ts';

const mine = { own: 'member_id = :me' };

export default {
  async seed({ sql }) {
    await sql`select bren.fold_boards()`;
    await sql`select bren.award_points(min(id), 'bonus', 1, 'Not rolled up yet') from bren.members`;
    await sql`insert into bren.weeks values ('2026-01-05', 10, 1, 1)`;
    await sql`insert into bren.outbox_lanes values ('telegram', 'sample', now())`;
    await sql`
      insert into bren.tier_grants (identity_id, source, tier)
      select min(id), 'admin', 'ALLIES' from bren.identities`;
    await sql`
      insert into bren.verified_addresses (address, identity_id)
      select '0x' || repeat('12', 20), min(id) from bren.identities`;
  },
  reads: {
    'bren.settings': 'anyone',
    'bren.tiers': 'anyone',
    'bren.platforms': 'anyone',
    'bren.members': { own: 'id = :me' },
    'bren.identities': mine,
    'bren.awards': mine,
    'bren.totals': mine,
    'bren.spending': mine,
    'bren.tips': { own: ':me in (sender_id, recipient_id)' },
    'bren.roles': 'admins',
    'bren.sign_in_roles': 'admins',
    'bren.tier_grants': 'admins',
    'bren.held_tiers': 'admins',
    'bren.verified_addresses': 'admins',
    'bren.chats': 'admins',
    'bren.messages': 'admins',
    'bren.ledger': 'admins',
    'bren.outbox': 'admins',
    'bren.outbox_lanes': 'admins',
    'bren.jobs': 'admins',
    'bren.weeks': 'admins',
    'bren.boards': 'admins',
    'bren.board_rows': 'admins',
    'bren.board_levels': 'admins',
    'bren.board_changes': 'admins',
  },
  calls: {
    'bren.current_member_id': { by: 'members' },
    'bren.is_admin': { by: 'members' },
  },
  helpers: [
    'bren.now',
    'bren.today',
    'bren.period_start',
    'bren.next_period_start',
    'bren.is_in_this_period',
    'bren.iso_time',
    'bren.reject',
    'bren.is_blank',
  ],
} satisfies Topic;
