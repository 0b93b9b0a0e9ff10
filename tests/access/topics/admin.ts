import { signUp } from '../../support/affiliates.ts';
import { person } from '../../support/ledger.ts';
import type { Topic } from '../expectations.ts';

const admins = (args?: string) => ({ by: 'admins' as const, args });

export default {
  async seed({ sql, ledger }) {
    await sql`
      insert into bren.outbox (service, lane, payload, status, finished_at)
      values ('telegram', 'sample', '{}', 'dead', now())`;
    await sql`
      select bren.observe_roles(chat.id, account.id, '{"senderRoles": ["7"], "sentAt": "2026-01-01"}')
      from bren.observe_chat('discord', '{"id": "1", "isPrivate": false}') as chat,
        bren.ensure_identity('discord', '1') as account`;
    // A member with two sign-ins, so that one can be removed.
    const twice = await signUp(sql);
    await twice.call('my_account');
    await twice.link('email', 'spare@sample.example');
    await sql`
      insert into bren.sign_ins (identity_id, email)
      select id, external_id from bren.identities where external_id = 'spare@sample.example'`;
    // A ring and a funnel, so that the farming reports have something to hide.
    await ledger.tip(person(1), 100, person(2));
    await ledger.tip(person(2), 100, person(1));
    for (const id of [3, 4, 5, 6]) await ledger.tip(person(id), 100, person(7));
  },
  reads: {
    'bren.admin_log': 'admins',
    'public.admin_log': 'admins',
    'public.admin_log_choices': 'admins',
    'public.admin_members': 'admins',
    'public.admin_awards': 'admins',
    'public.admin_tips': 'admins',
    'public.admin_chats': 'admins',
    'public.admin_chat_roles': 'admins',
    'bren.chat_roles': 'admins',
    'bren.account_roles': 'admins',
    'bren.account_tiers': 'admins',
    'public.admin_outbox': 'admins',
    'public.admin_backlog': 'admins',
  },
  calls: {
    'public.admin_overview': admins(),
    'public.farming_rings': admins(),
    'public.farming_funnels': admins(),
    'public.job_status': admins(),
    'public.search_members': admins(),
    'public.admin_member': admins('select :member as member_id'),
    'public.set_blocked': admins('select :member as member_id, true as blocked'),
    'public.sign_out_member': admins('select :member as member_id'),
    'public.remove_sign_in': admins(
      `select id as identity_id from bren.identities where external_id = 'spare@sample.example'`,
    ),
    'public.member_sign_ins': admins('select :member as member_id'),
    'public.set_role': admins(`select :member as member_id, 'admin' as role, true as granted`),
    'public.set_tier': admins(`select 'farcaster' as platform, 3 as external_id, 'ALLIES' as tier`),
    'public.give_bonus': admins(
      `select :member as member_id, 5 as amount, 'Sample' as reason, gen_random_uuid() as request_id`,
    ),
    'public.void_tip': admins(`select min(id) as tip_id, 'Sample' as reason from bren.tips`),
    'public.set_chat_approved': admins(
      'select min(id) as chat_id, true as approved from bren.chats',
    ),
    'public.set_role_tier': admins(
      `select chat_id, external_id as role_id, 'ALLIES' as tier from bren.chat_roles`,
    ),
    'public.retry_dead_letters': admins(`select 'telegram' as service`),
    'public.update_settings': admins(`select '{"symbol": "kudos"}' as changes`),
    'public.set_tier_allowances': admins(`select '{"ALLIES": 1}' as allowances`),
  },
  helpers: [
    'bren.member_name',
    'bren.points',
    'bren.allowance',
    'bren.allowance_under',
    'bren.board',
    'bren.outdated_rows',
    'bren.weekly_giving',
    'bren.survivor_of',
    'bren.tip_flows',
    'bren.with_names',
  ],
} satisfies Topic;
