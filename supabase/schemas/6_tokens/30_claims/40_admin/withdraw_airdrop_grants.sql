-- Takes back the grants with this reason that no epoch has yet, and returns how many. Their keys
-- become free, so a corrected list can be imported.
create function bren.withdraw_airdrop_grants(p_reason text) returns bigint
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_grants bigint;
  v_amount numeric;
begin
  perform from bren.distributor for update;
  if exists (select from bren.epochs where status = 'assigning') then
    perform bren.reject('epoch_under_way', 'An epoch is taking in the grants just now.');
  end if;
  with withdrawn as (delete from bren.airdrop_grants where epoch is null and reason = p_reason returning key, amount),
    unlisted as (delete from bren.listed_grants where key in (select key from withdrawn))
  select count(*), sum(amount) into v_grants, v_amount from withdrawn;
  if v_grants = 0 then
    perform bren.reject('nothing_to_withdraw', 'No grant with that reason is waiting.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'withdraw_airdrop_grants',
    jsonb_build_object('reason', p_reason, 'grants', v_grants, 'amount', v_amount::text)
      || coalesce(bren.token_units(), '{}'));
  return v_grants;
end $$;

create function public.withdraw_airdrop_grants(reason text) returns bigint
language sql set search_path = '' as $$ select bren.withdraw_airdrop_grants(reason) $$;

grant execute on function bren.withdraw_airdrop_grants, public.withdraw_airdrop_grants to authenticated;
