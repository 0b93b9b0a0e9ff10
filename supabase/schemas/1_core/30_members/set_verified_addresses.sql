-- Makes these the addresses that an account has verified, taking them from any other account.
-- The caller has pinned membership and locked the account.
create function bren.set_verified_addresses(p_identity_id bigint, p_addresses text[]) returns void
language plpgsql set search_path = '' as $$
declare
  v_stored text[] := array(select address from bren.verified_addresses where identity_id = p_identity_id);
  v_gained text[] := array(select unnest(p_addresses) except select unnest(v_stored));
  v_lost text[] := array(select unnest(v_stored) except select unnest(p_addresses));
begin
  if v_gained || v_lost = '{}' then
    return;
  end if;
  perform bren.lock_names('verified address', v_gained || v_lost);

  -- A listed wallet changes hands at once only if nobody can have tipped from its allowance.
  perform bren.bind_allowance(wallet.id) from bren.identities as wallet
  where platform = 'wallet' and external_id = any (v_gained || v_lost)
    and exists (select from bren.tier_grants where identity_id = wallet.id)
    and (
      exists (select from bren.verified_addresses where address = wallet.external_id)
      or exists (select from bren.identities where member_id = wallet.member_id and platform not in ('wallet', 'email'))
      or exists (select from bren.spending where member_id = wallet.member_id));

  delete from bren.verified_addresses where identity_id = p_identity_id and address = any (v_lost);
  insert into bren.verified_addresses (address, identity_id) select unnest(v_gained), p_identity_id
  on conflict (address) do update set identity_id = excluded.identity_id;
end $$;
