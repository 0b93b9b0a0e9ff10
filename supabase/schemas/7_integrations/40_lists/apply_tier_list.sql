create function bren.apply_tier_list(p_steps bren.list_step[]) returns void
language plpgsql set search_path = '' as $$
begin
  with unseen as materialized (
    select platform, external_id, nextval('bren.members_id_seq') as member_id from unnest(p_steps) as step
    where change = 'new' and not exists (
      select from bren.identities where platform = step.platform and external_id = step.external_id)
  ), joined as (
    insert into bren.members (id) overriding system value select member_id from unseen
  )
  insert into bren.identities (member_id, platform, external_id) select member_id, platform, external_id from unseen;

  insert into bren.tier_grants (identity_id, source, tier)
  select identities.id, 'admin', tier from unnest(p_steps) join bren.identities using (platform, external_id)
  where change in ('new', 'changed')
  on conflict (identity_id, source) do update set tier = excluded.tier;

  delete from bren.tier_grants where source = 'admin' and identity_id in (
    select identities.id from unnest(p_steps) join bren.identities using (platform, external_id)
    where change = 'removed');
end $$;
