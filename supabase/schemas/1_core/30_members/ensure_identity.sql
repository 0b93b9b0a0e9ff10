-- Finds an account, or creates it as a member of its own.
create function bren.ensure_identity(p_platform bren.platform, p_external_id text)
returns bren.identities
language plpgsql set search_path = '' as $$
declare
  v_identity bren.identities;
begin
  perform bren.lock_names(p_platform || ' account', array[p_external_id]);
  select * into v_identity from bren.identities
  where platform = p_platform and external_id = p_external_id;
  if not found then
    with member as (insert into bren.members default values returning id)
    insert into bren.identities (member_id, platform, external_id)
    select id, p_platform, p_external_id from member
    returning * into v_identity;
  end if;
  return v_identity;
end $$;
