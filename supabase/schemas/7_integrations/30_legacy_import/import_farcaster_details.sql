-- A tier goes under the source that would have given it here, so that the same checks keep it current.
create function bren.import_farcaster_details(p_identity_id bigint, p_picture_url text, p_tier text) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.farcaster_profiles (identity_id, picture_url)
  select p_identity_id, p_picture_url where p_picture_url ~ '^https://\S+$'
  on conflict do nothing;

  -- An invitee has the smaller allowance until their invite shows that it earned the larger.
  insert into bren.tier_grants (identity_id, source, tier, is_reduced)
  select p_identity_id,
    case name when 'POWER_BADGE' then 'badge' when 'FOLLOWER' then 'follow' when 'INVITED' then 'invite'
      else 'admin' end,
    name, name = 'INVITED'
  from bren.tiers where name = p_tier
  on conflict do nothing;
end $$;
