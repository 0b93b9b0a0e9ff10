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
  v_code_id bigint := bren.find_code(p_code);
  v_code bren.code_states;
  v_event bren.events;
  v_unpayable text;
  v_refusal text;
begin
  perform bren.pin_membership();
  if p_user_id is not null then
    v_member_id := bren.member_of_user(p_user_id);
    if v_member_id is null then
      return jsonb_build_object('refusal', 'not_signed_in');
    end if;
  end if;

  select events.* into v_event from bren.codes join bren.events on events.id = event_id where codes.id = v_code_id;
  if not found then
    return bren.refuse_guess(p_caller, p_visitor);
  end if;
  perform bren.lock_budget(v_event.affiliate_id);
  -- Found again, since it may have been reissued while this waited for the lock.
  v_code_id := bren.find_code(p_code);
  select * into v_code from bren.code_states where id = v_code_id;
  if not found then
    return bren.refuse_guess(p_caller, p_visitor);
  end if;

  v_wallets := case when p_address is not null then array[lower(p_address)] else array(
    select external_id from bren.identities where member_id = v_member_id and platform = 'wallet' order by linked_at, id) end;
  v_address := v_wallets[1];

  if (v_code.address = any (v_wallets)) is not true then
    v_guests := array_remove(
      v_member_id || array(select member_id from bren.identities where platform = 'wallet' and external_id = v_address),
      null);
    v_unpayable := bren.unpayable_as(v_address);
    v_refusal := case
      when v_code.state <> 'open' then v_code.state
      when v_address is null then 'address_required'
      when p_checksum_fails then 'bad_checksum'
      when v_unpayable is not null then v_unpayable
      when not exists (select from bren.token) then 'no_token'
      when v_event.one_per_wallet and bren.has_had_a_code(v_event.id, v_address, v_guests) then 'already_had_one'
    end;
    if v_refusal in ('burn_address', 'contract_address', 'faucet_address') then
      -- Functions that do not know these causes still know this refusal.
      return jsonb_build_object('refusal', 'bad_address', 'cause', v_refusal);
    elsif v_refusal is not null then
      return jsonb_build_object('refusal', v_refusal);
    end if;

    v_code.payout_id := bren.queue_payout('code:' || v_code.id, v_address, v_code.amount);
    perform bren.spend_code(v_code.id, v_code.payout_id, v_guests, bren.now());
  end if;

  return (
    select jsonb_build_object('amount', amount::text, 'status', status, 'address', address)
    from bren.payouts where id = v_code.payout_id);
end $$;
