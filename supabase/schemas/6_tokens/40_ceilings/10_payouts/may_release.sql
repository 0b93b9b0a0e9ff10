-- Whether all these payouts may be signed now. The caller holds bren.lock_payouts(), so this binds
-- even a worker that was offered them before a pause, or at the same time as another worker.
create function bren.may_release(p_payout_ids bigint[]) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_ceiling numeric := bren.ceiling_of('payouts');
  v_amount numeric;
  v_is_barred boolean;
begin
  if bren.is_paused() then
    return not exists (select from bren.payouts where id = any (p_payout_ids));
  end if;
  select sum(amount), bool_or(bren.is_barred_token(chain_id, token_address)) into v_amount, v_is_barred
  from bren.payouts where id = any (p_payout_ids) and badge_id is null;
  if v_amount is null or v_ceiling is null or v_is_barred then
    return v_is_barred is not true;
  end if;
  return bren.released_by_payouts() + v_amount <= v_ceiling;
end $$;
