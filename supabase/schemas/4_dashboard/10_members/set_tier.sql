-- Lists an account in a tier, seen before or not. Null takes it off the list; earned tiers stay.
create function bren.set_tier(p_platform text, p_external_id text, p_tier text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_external_id text := bren.checked_account_id(lower(p_platform), p_external_id);
  v_platform bren.platform := lower(p_platform);
  v_tier text := bren.checked_tier(p_tier);
  v_identity bren.identities;
begin
  if v_tier is null then
    select * into v_identity from bren.identities where platform = v_platform and external_id = v_external_id;
    delete from bren.tier_grants where identity_id = v_identity.id and source = 'admin';
  else
    v_identity := bren.ensure_identity(v_platform, v_external_id);
    insert into bren.tier_grants as grants (identity_id, source, tier) values (v_identity.id, 'admin', v_tier)
    on conflict (identity_id, source) do update set tier = excluded.tier
    where grants.tier <> excluded.tier;
  end if;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_tier', bren.member_details(v_identity.member_id)
      || jsonb_build_object('platform', v_platform, 'external_id', v_external_id, 'tier', v_tier));
  end if;
end $$;

create function public.set_tier(platform text, external_id text, tier text default null) returns void
language sql set search_path = '' as $$ select bren.set_tier(platform, external_id, tier) $$;

grant execute on function bren.set_tier, public.set_tier to authenticated;
