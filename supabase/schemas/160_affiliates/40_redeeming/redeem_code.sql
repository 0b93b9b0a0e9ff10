-- Spends a code and promises its payout, or returns a refusal of shared/codes/redemption.ts and
-- changes nothing. A repeat by the wallet that was paid gets the same answer, at any later time.
create function bren.redeem_code(
  p_code text, p_address text, p_checksum_fails boolean, p_user_id uuid, p_caller inet, p_visitor inet,
  p_member_id bigint default null
) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint := p_member_id;
  v_wallets text[];
  v_address text;
  v_guests bigint[];
  v_code bren.code_states;
  v_event bren.events;
  v_refusal text;
begin
  perform bren.pin_membership();
  if p_user_id is not null then
    v_member_id := bren.member_of_user(p_user_id);
    if v_member_id is null then
      return jsonb_build_object('refusal', 'not_signed_in');
    end if;
  end if;

  select events.* into v_event from bren.codes join bren.events on events.id = event_id where code = p_code;
  if not found then
    return bren.refuse_guess(p_caller, p_visitor);
  end if;
  perform bren.lock_budget(v_event.affiliate_id);
  select * into v_code from bren.code_states where code = p_code;

  v_wallets := case when p_address is not null then array[lower(p_address)] else array(
    select external_id from bren.identities where member_id = v_member_id and platform = 'wallet' order by linked_at, id) end;
  v_address := v_wallets[1];

  if (v_code.address = any (v_wallets)) is not true then
    v_guests := array_remove(
      v_member_id || array(select member_id from bren.identities where platform = 'wallet' and external_id = v_address),
      null);
    v_refusal := case
      when v_code.state <> 'open' then v_code.state
      when v_address is null then 'address_required'
      when p_checksum_fails then 'bad_checksum'
      when v_address = '0x' || repeat('0', 40) then 'zero_address'
      when not exists (select from bren.token) then 'no_token'
      when v_address = (select address from bren.token) then 'token_address'
      when v_event.one_per_wallet and bren.has_had_a_code(v_event.id, v_address, v_guests) then 'already_had_one'
    end;
    if v_refusal is not null then
      return jsonb_build_object('refusal', v_refusal);
    end if;

    update bren.codes
    set redeemed_at = bren.now(), address = v_address, payout_id = bren.queue_payout('code:' || id, v_address, amount)
    where id = v_code.id
    returning payout_id into v_code.payout_id;
    update bren.events set redeemed_count = redeemed_count + 1, redeemed_value = redeemed_value + v_code.amount
    where id = v_event.id;
    insert into bren.event_guests (event_id, member_id) select v_event.id, unnest(v_guests) on conflict do nothing;
    perform bren.move_budget(v_event.affiliate_id, 'redeem', -v_code.amount, v_code.amount, v_event.id, v_code.id);
  end if;

  return (
    select jsonb_build_object('amount', amount::text, 'status', status, 'address', address)
    from bren.payouts where id = v_code.payout_id);
end $$;
