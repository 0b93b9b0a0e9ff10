-- Why no code can be paid to this address, or null.
create function bren.payment_refusal(p_address text, p_checksum_fails boolean) returns text
language plpgsql stable set search_path = '' as $$
begin
  return coalesce(
    case when p_address is null then 'address_required' when p_checksum_fails then 'bad_checksum' end,
    bren.unpayable_as(p_address),
    case when not exists (select from bren.token) then 'no_token' end);
end $$;

-- Queues the payout of a code that has been taken, and gives its id. It touches no budget, so it may
-- come long after. The payout's key is the code's, so a repeat pays nothing more.
create function bren.pay_code(p_code_id bigint, p_address text) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_payout_id bigint := bren.queue_payout('code:' || p_code_id, p_address,
    (select amount from bren.codes where id = p_code_id));
begin
  begin
    update bren.codes set payout_id = v_payout_id, address = lower(p_address) where id = p_code_id;
  exception when integrity_constraint_violation then
    -- Without the detail that quotes the code, as in bren.take_code.
    raise using errcode = sqlstate, message = sqlerrm;
  end;
  return v_payout_id;
end $$;
