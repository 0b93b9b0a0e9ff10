-- Why epochs may not add p_amount more just now, as {code, message}, or null.
create function bren.epoch_refusal(p_amount numeric) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_ceiling numeric := bren.ceiling_of('epochs');
begin
  if bren.unknown_epochs_obstacle() is not null then
    return jsonb_build_object('code', 'unknown_epoch', 'message', bren.unknown_epochs_obstacle());
  elsif bren.is_paused() then
    return jsonb_build_object('code', 'paused', 'message',
      'Payouts and epochs are paused. Only the operator can end that, with "bren resume".');
  elsif exists (select from bren.distributor where bren.is_barred_token(chain_id, token_address)) then
    return jsonb_build_object('code', 'other_token', 'message',
      'A ceiling is set for another token than the one that the distributor mints.');
  elsif bren.added_by_epochs() + p_amount > v_ceiling then
    return jsonb_build_object('code', 'over_ceiling', 'message',
      'This epoch is over the ceiling on what epochs add in 7 days. Make it smaller, wait for room, '
      'or have the operator raise the ceiling with "bren ceilings".');
  end if;
  return null;
end $$;

create function bren.require_room_for_epoch(p_amount numeric) returns void
language plpgsql set search_path = '' as $$
declare
  v_refusal jsonb := bren.epoch_refusal(p_amount);
begin
  if v_refusal is not null then
    perform bren.reject(v_refusal ->> 'code', v_refusal ->> 'message');
  end if;
end $$;
