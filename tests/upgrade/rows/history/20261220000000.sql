-- A community's first 40 days, through the release's own functions. Its bundles take over from here.

-- Forty days ago ----------------------------------------------------------------------------------
select set_config('sample.real_clock', pg_get_functiondef('bren.now()'::regprocedure), true);
create or replace function bren.now() returns timestamptz language sql stable set search_path = ''
as $$ select now() - interval '40 days' $$;

select bren.appoint_admin('admin@sample.example');
select pg_temp.sign_in('admin');
select public.set_claim_rate('1000');

select public.update_settings('{"tipping_period": "day"}');
select pg_temp.tip('1', 3, '2');
select public.update_settings('{"tipping_period": "week", "community_name": "Sample “Club”", "reaction_emoji": "🔥"}');
select pg_temp.tip('1', 10, '2');
select pg_temp.tip('1', 11, '@never_seen');
select pg_temp.tip('1', 12, '@user3');
select pg_temp.say('3', '{"kind": "none"}');
select pg_temp.tip('2', 13, '1');
select pg_temp.say('2', '{"kind": "undo"}');
select pg_temp.tip('2', 14, '3');
select public.void_tip((select max(id) from bren.tips), 'Sample mistake');
select pg_temp.tip('3', 9999, '1');

select from bren.import_people('[
  {"source": "User", "id": "one", "created_at": "2025-01-01", "telegram_id": "11"},
  {"source": "User", "id": "two", "created_at": "2025-01-01", "telegram_handle": "only_a_name"}]');
select from bren.import_tips('[{"source": "Transaction", "id": "one", "platform": "telegram", "people": "User",
  "sender": "one", "recipient": "two", "amount": 20, "created_at": "2025-06-01"}]');

select pg_temp.affiliate('affiliate', '1000000000000000000000000000000');
select public.create_event('Expired', bren.now() + interval '1 day', '{5,6}');
select bren.redeem_code(code, pg_temp.address('1'), false, null, null, null) from bren.codes where amount = 5;

-- Today -------------------------------------------------------------------------------------------
do $$ begin execute current_setting('sample.real_clock'); end $$;
select bren.run_job(name) from unnest('{expire_held_tips,close_weeks,refund_expired_events,reset_budgets}'::text[])
  as name;

select pg_temp.tip('4', 15, '@still_unseen');
select pg_temp.tip('4', 16, '5');
select bren.lock_membership(),
  bren.merge_members(pg_temp.member('telegram', '2'), pg_temp.member('wallet', pg_temp.address('2')));
select bren.merge_members(pg_temp.sign_in('member'), pg_temp.member('telegram', '2'));
select public.choose_claim_wallet(pg_temp.address('2'));
select public.set_my_visibility(true);
select bren.merge_members(pg_temp.member('telegram', '4'), pg_temp.member('slack', 'TBREN:U4'));
select bren.detach_identity((bren.ensure_identity('slack', 'TBREN:U4')).id);
select bren.update_account('slack', 'TBREN:U4', 'Gone', true, bren.now());

select pg_temp.sign_in('admin');
select public.set_blocked(pg_temp.member('telegram', '5'), true);
select public.give_bonus(pg_temp.member('telegram', '1'), amount, 'Sample', gen_random_uuid())
from unnest('{25,-5}'::int[]) as amount;
select public.set_chat_approved(id, true) from bren.chats;
select bren.observe_chat('telegram', chat) from jsonb_array_elements('[
  {"id": "1", "isPrivate": true, "botPresent": true},
  {"id": "-2", "isPrivate": false, "botPresent": false},
  {"id": "-3", "isPrivate": false, "botPresent": true}]') as chat;
select bren.move_chat('telegram', '-3', '-1003');

select public.set_point_rule('KYC', 50);
select bren.receive_partner_event(
  public.create_partner_key('Sample partner', 'SAMPLE') ->> 'key',
  jsonb_build_object('platform', 'SAMPLE', 'event', 'KYC', 'walletAddress', pg_temp.address('3'), 'idempotencyKey',
    'one'));
select public.revoke_partner_key((public.create_partner_key('Sample partner', 'SAMPLE') ->> 'id')::bigint);

select public.save_campaign(fields || jsonb_build_object('slug', fields -> 'kind', 'title', 'Sample'))
from jsonb_array_elements(jsonb_build_array(
  '{"kind": "story", "pages": "# One\n# Two", "links": "Sample https://sample.example/"}'::jsonb,
  '{"kind": "gallery", "channel": "art"}'::jsonb,
  '{"kind": "badge", "supply": "10"}'::jsonb,
  jsonb_build_object('kind', 'price', 'chain_id', '1', 'dollar', pg_temp.address('4'),
    'eth_pool', pg_temp.address('5')),
  jsonb_build_object('kind', 'mint', 'chain_id', '1', 'contract', pg_temp.address('6'), 'signature', 'mint()', 'price',
    '1')
)) as fields;
select bren.claim_badge(id, 21, pg_temp.address('7')) from bren.campaigns where kind = 'badge';

select pg_temp.affiliate('pending', null), pg_temp.affiliate('rejected', null), pg_temp.affiliate('suspended', '10');
select pg_temp.affiliate('absorbed', '10');
select public.create_event('Moved', bren.now() + interval '1 day', '{2}');
select bren.merge_members(pg_temp.sign_in('affiliate'), pg_temp.sign_in('absorbed'));
select pg_temp.sign_in('admin');
select public.review_affiliate(id, false, null, 'Sample') from bren.affiliates
where organization in ('Sample rejected', 'Sample suspended');
select pg_temp.sign_in('affiliate');
select public.cancel_event((public.create_event('Cancelled', bren.now() + interval '1 day', '{3}') ->> 'id')::uuid);
select public.cancel_codes((public.create_event('Open', bren.now() + interval '9 days',
  '{8,9,100000000000000000001}') ->> 'id')::uuid, '{1}');
select bren.redeem_code(code, pg_temp.address('2'), false, null, null, null) from bren.codes where amount > 1e20;
