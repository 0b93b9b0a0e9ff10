-- The account that waits under an imported name, as it is before a link uses it up.
create function bren.waiting_account(p_platform bren.platform, p_name text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object(
      'id', id, 'memberId', member_id, 'platform', platform, 'name', p_name, 'displayName', display_name,
      'points', bren.points(member_id, 'received', 'all'),
      'grants', to_jsonb(array(select tier_grants from bren.tier_grants where identity_id = identities.id)))
    from bren.identities where platform = p_platform and external_id = 'name=' || p_name);
end $$;

-- Makes the name wait again, when the link that used it up is reversed.
create function bren.restore_waiting_account(p_was jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_identity_id bigint;
begin
  if p_was is null then
    return;
  end if;
  insert into bren.identities (member_id, platform, external_id, display_name)
  values ((p_was ->> 'memberId')::bigint, (p_was ->> 'platform')::bren.platform, 'name=' || (p_was ->> 'name'),
    coalesce(p_was ->> 'displayName', p_was ->> 'name'))
  returning id into v_identity_id;

  -- An account that adopted the name took over its row, and with it these tiers.
  update bren.identities set vouched_handle = null where id = (p_was ->> 'id')::bigint;
  with grants as (
    select * from jsonb_populate_recordset(null::bren.tier_grants, p_was -> 'grants')
  ), taken_back as (
    delete from bren.tier_grants where (identity_id, source) in (select identity_id, source from grants)
  )
  insert into bren.tier_grants (identity_id, source, tier, is_reduced) select v_identity_id, source, tier, is_reduced
  from grants;
end $$;
