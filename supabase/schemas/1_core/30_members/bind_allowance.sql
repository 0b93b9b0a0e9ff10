-- Keeps an account's tiers, until the period ends, for the member that they count for now. Call it
-- before they would pass to another, who would otherwise get a fresh allowance from them.
create function bren.bind_allowance(p_identity_id bigint) returns void
language plpgsql set search_path = '' as $$
declare
  v_holder bren.identities;
begin
  select * into v_holder from bren.identities where id = p_identity_id;
  if v_holder.platform = 'wallet' and not bren.is_in_this_period(v_holder.allowance_bound_on) then
    select * into v_holder from bren.identities
    where id = coalesce((select identity_id from bren.verified_addresses where address = v_holder.external_id),
      p_identity_id);
  end if;

  update bren.identities
  set allowance_bound_on = bren.today(),
    allowance_member_id = case
      when bren.is_in_this_period(v_holder.allowance_bound_on) then v_holder.allowance_member_id else v_holder.member_id
    end
  where id = p_identity_id;
end $$;
