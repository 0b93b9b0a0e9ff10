-- What a community has in hand when it is stopped: queues, waits and short-lived rows.

select pg_temp.sign_in('admin');

-- Farcaster ---------------------------------------------------------------------------------------
select public.set_farcaster_settings('sample', 'https://sample.example/channel', '0.9');
select public.add_qualifying_holding('31337', address) from bren.token;
select bren.open_farcaster_feeds(), bren.open_farcaster_enquiry('99');
select public.set_tier('farcaster', '21', 'ALLIES');
select bren.ensure_identity('farcaster', '22');
select bren.give_invites(bren.ensure_identity('farcaster', '21'), '{22}');
select bren.receive_cast(pg_temp.request('farcaster', '23', pg_temp.tip_intent(5, '22'), '{22}'), version)
from bren.settings;
insert into bren.farcaster_checks (identity_id, kind, last_error)
select (bren.ensure_identity('farcaster', '23')).id, kind, 'Sample failure' from bren.farcaster_check_kinds;

select bren.add_notification_token('22', 'sample-key', 'https://api.farcaster.xyz/v1/frame-notifications',
  'sample-token');
select bren.lock_membership(), bren.merge_members(pg_temp.member('farcaster', '22'), pg_temp.member('telegram', '6'));
select pg_temp.tip('1', 17, '6');
select bren.gather_tip_news();

select public.set_stack_mirror(true, true);
select bren.run_job('mirror_to_stack');
select public.allow_frame_host('frames.sample.example'), bren.record_press('sample');

-- Sign-ins and links that are under way -----------------------------------------------------------
select bren.issue_link_token((bren.ensure_identity('telegram', '1')).id);
select bren.issue_wallet_challenge(pg_temp.address('8'), null);
select pg_temp.sign_in('member'), public.start_farcaster_link();
do $$ begin
  if to_regproc('bren.count_try') is null then perform bren.refuse_guess('192.0.2.1', null);
  else perform bren.count_try('sample', 1);
  end if;
end $$;

-- A dead letter, a reply that waits for its next try, and one that has had none --------------------
select bren.enqueue('telegram', lane, jsonb_build_object(
  'outcome', (select outcome from bren.messages where outcome ->> 'kind' = 'refused' limit 1), 'target',
    '{"messageId": 1}'::jsonb))
from unnest('{-71,-72,-73}'::text[]) as lane;
select bren.finish_outbox((claimed ->> 'id')::bigint, (claimed ->> 'lease')::uuid,
  jsonb_build_object('kind', ending, 'error', 'Sample'))
from (values ('-71', 'rejected'), ('-72', 'failed')) as attempts (lane, ending),
  jsonb_array_elements(bren.claim_outbox('["telegram"]', lane, 1) -> 'rows') as claimed;

-- Each way in which an attempt at a payout can go wrong, from a faucet that is no longer in use ----
select pg_temp.sign_in('affiliate');
select bren.redeem_code(code ->> 'code', pg_temp.address('9'), false, null, null, null)
from jsonb_array_elements(public.create_event('Unlucky', bren.now() + interval '1 day', '{1,2,3,4}', null,
  false) -> 'codes') as code;
select bren.open_nonces(31337, pg_temp.address('f'), jsonb_build_array(jsonb_build_object(
  'nonce', nonce, 'payoutId', (select id from bren.payouts where address = pg_temp.address('9') and amount = nonce),
    'hash', '0x0' || nonce,
  'signedBytes', '0x', 'signedAtBlock', 1, 'gas', 1, 'maxFeePerGas', 1, 'maxPriorityFeePerGas', 1)))
from generate_series(1, 4) as nonce;
select bren.settle_nonces(jsonb_agg(jsonb_build_object('id', id, 'hash', hash, 'block', 1, 'effect', effect)))
from (values (1, '0x01', 'reverted'), (2, '0x02', 'no_effect'), (3, '0x03', 'mismatch'), (4, '0xff', 'no_effect'))
  as evidence (nonce, hash, effect)
join bren.payout_nonces using (nonce) where sender = pg_temp.address('f');

select pg_temp.sign_in('admin');
select public.set_token(31337, pg_temp.address('a'), 18, 'NEXT');

-- Boards that are folded, and a change that is not -------------------------------------------------
select bren.run_job('fold_boards');
select pg_temp.tip('3', 18, '1');
