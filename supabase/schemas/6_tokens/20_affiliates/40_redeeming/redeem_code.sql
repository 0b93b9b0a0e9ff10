-- Takes a code and pays it at once, or returns a refusal of shared/codes/redemption.ts and changes
-- nothing. A repeat by the wallet that was paid gets the same answer, at any later time.
-- Released bundles pass p_caller and p_visitor, which are not used.
create function bren.redeem_code(
  p_code text, p_address text, p_checksum_fails boolean, p_user_id uuid,
  p_caller inet default null, p_visitor inet default null, p_member_id bigint default null
) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint := p_member_id;
  v_wallets text[];
  v_address text;
  v_guests bigint[];
  v_code bren.code_states;
  v_refusal text;
begin
  perform bren.pin_membership();
  if p_user_id is not null then
    v_member_id := bren.member_of_user(p_user_id);
    if v_member_id is null then
      return jsonb_build_object('refusal', 'not_signed_in');
    end if;
  end if;
  v_code := bren.lock_code(p_code);
  if v_code.id is null then
    return jsonb_build_object('refusal', 'unknown_code');
  end if;

  v_wallets := case when p_address is not null then array[lower(p_address)] else array(
    select external_id from bren.identities where member_id = v_member_id and platform = 'wallet'
    order by linked_at, id) end;
  v_address := v_wallets[1];

  if (v_code.address = any (v_wallets)) is not true then
    v_guests := array_remove(
      v_member_id || array(select member_id from bren.identities where platform = 'wallet' and external_id = v_address),
      null);
    v_refusal := coalesce(
      nullif(v_code.state, 'open'),
      bren.payment_refusal(v_address, p_checksum_fails),
      bren.guest_refusal(v_code.event_id, v_address, v_guests));
    if v_refusal in ('burn_address', 'contract_address', 'faucet_address', 'blocked') then
      -- Functions that do not know these causes still know this refusal.
      return jsonb_build_object('refusal', 'bad_address', 'cause', v_refusal);
    elsif v_refusal is not null then
      return jsonb_build_object('refusal', v_refusal);
    end if;

    perform bren.take_code(v_code.id, v_guests, bren.now());
    v_code.payout_id := bren.pay_code(v_code.id, v_address);
  end if;

  return (
    select jsonb_build_object('amount', amount::text, 'status', status, 'address', address)
    from bren.payouts where id = v_code.payout_id);
end $$;
