-- Holders of the other tokens are checked again at their next cast.
create function bren.remove_qualifying_holding(p_holding_id bigint) returns void
language plpgsql security definer set search_path = '' as $$
declare
  -- The triggers rewrite many accounts' rows, so casts pause meanwhile, but only for an admin.
  v_admin_id bigint := bren.require_member(p_changes_membership => bren.is_admin());
  v_holding bren.qualifying_holdings;
begin
  perform bren.require_admin_to_read();
  delete from bren.qualifying_holdings where id = p_holding_id returning * into v_holding;
  if not found then
    perform bren.reject('unknown_holding', 'That token is not listed.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'remove_qualifying_holding', jsonb_build_object(
    'chain_id', v_holding.chain_id::text, 'contract', v_holding.contract, 'token_id', v_holding.token_id::text));
end $$;

create function public.remove_qualifying_holding(holding_id bigint) returns void
language sql set search_path = '' as $$ select bren.remove_qualifying_holding(holding_id) $$;

grant execute on function bren.remove_qualifying_holding, public.remove_qualifying_holding to authenticated;
