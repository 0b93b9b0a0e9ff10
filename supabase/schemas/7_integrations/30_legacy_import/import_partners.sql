-- The partner whose events bear this label. Null for the labels of Bren's own points.
create function bren.imported_partner(p_platform text) returns bigint
language plpgsql set search_path = '' as $$
begin
  if p_platform not in ('TELEGRAM', 'SLACK', 'FARCASTER', 'ADMIN')
    and not exists (select from bren.partners where platform = p_platform)
  then
    insert into bren.partners (name, platform)
    select initcap(p_platform) || case when count(*) > 0 then ' (first Bren)' else '' end, p_platform
    from bren.partners where lower(name) = lower(p_platform);
  end if;
  return (select id from bren.partners where platform = p_platform);
end $$;

-- Keys arrive hashed. A short one is left behind, because its hash could be reversed by guessing.
create function bren.import_partner_keys(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  v_key record;
  v_fate text;
begin
  perform bren.lock_membership();
  for v_key in
    select * from jsonb_to_recordset(p_rows) as credential (
      source text, id text, platform text, hash text, length integer, last_characters text, is_active boolean,
      created_at timestamptz)
  loop
    select fate into v_fate from bren.imported_rows where source = v_key.source and id = v_key.id;
    v_fate := coalesce(v_fate, case
      when not v_key.is_active then 'inactive_key'
      when v_key.length < 20 then 'short_key'
      when bren.imported_partner(v_key.platform) is null then 'not_a_partner'
    end);
    return next (v_key.source, v_key.id, coalesce(v_fate, 'taken'), 0, v_fate is null)::bren.import_verdict;
    continue when v_fate is not null;

    insert into bren.partner_keys (partner_id, key_hash, last_characters, created_at)
    values (bren.imported_partner(v_key.platform), decode(v_key.hash, 'hex'), v_key.last_characters, v_key.created_at)
    on conflict do nothing;
    insert into bren.imported_rows (source, id, fate) values (v_key.source, v_key.id, 'taken');
  end loop;
end $$;
