-- An account seen for the first time becomes the one that has been waiting under its handle, so its
-- first tip already counts what was spent this week. The caller has locked the id and the handle.
create function bren.adopt_name(p_platform bren.platform, p_external_id text, p_handle text) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.identities set external_id = p_external_id
  where platform = p_platform and external_id = 'name=' || p_handle
    and not exists (select from bren.identities where platform = p_platform and external_id = p_external_id);
end $$;
