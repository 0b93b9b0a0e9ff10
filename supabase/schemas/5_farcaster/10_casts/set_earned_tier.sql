-- Gives or takes away the tier that one kind of evidence earns. The caller has locked the account.
create function bren.set_earned_tier(p_identity_id bigint, p_source text, p_tier text, p_earned boolean) returns void
language plpgsql set search_path = '' as $$
begin
  if p_earned then
    insert into bren.tier_grants (identity_id, source, tier) values (p_identity_id, p_source, p_tier)
    on conflict do nothing;
  else
    delete from bren.tier_grants where identity_id = p_identity_id and source = p_source;
  end if;
end $$;
