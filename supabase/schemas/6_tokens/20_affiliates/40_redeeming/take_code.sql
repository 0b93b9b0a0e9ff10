-- Why these members, or the owner of this address, may not take an open code, or null.
create function bren.guest_refusal(p_event_id uuid, p_address text, p_guests bigint[]) returns text
language plpgsql stable set search_path = '' as $$
begin
  return case
    when exists (select from bren.members where id = any (p_guests) and blocked) then 'blocked'
    when (select one_per_wallet from bren.events where id = p_event_id)
      and bren.has_had_a_code(p_event_id, p_address, p_guests) then 'already_had_one'
  end;
end $$;

-- Uses a code up: it counts as redeemed in its event and its budget from p_at, and these members have
-- had their code. It pays nothing: bren.pay_code does. The caller holds bren.lock_budget().
create function bren.take_code(p_code_id bigint, p_guests bigint[], p_at timestamptz) returns void
language plpgsql set search_path = '' as $$
declare
  v_event_id uuid;
  v_amount numeric;
  v_affiliate_id uuid;
begin
  begin
    update bren.codes set redeemed_at = p_at where id = p_code_id
    returning event_id, amount into strict v_event_id, v_amount;
  exception when integrity_constraint_violation then
    -- Again without its detail, which quotes the row and would put the code in the log.
    raise using errcode = sqlstate, message = sqlerrm;
  end;
  update bren.events set redeemed_count = redeemed_count + 1, redeemed_value = redeemed_value + v_amount
  where id = v_event_id
  returning affiliate_id into v_affiliate_id;
  insert into bren.event_guests (event_id, member_id) select v_event_id, unnest(p_guests) on conflict do nothing;
  perform bren.move_budget(v_affiliate_id, 'redeem', -v_amount, v_amount, v_event_id, p_code_id, p_at);
end $$;
