-- Messages arrive out of order, so a name is taken only from one that is at least as new as the
-- last change. The caller holds the locks on the old and the new handle.
create function bren.rename_identity(
  p_identity bren.identities, p_handle text, p_name text, p_seen_at timestamptz
) returns void
language plpgsql set search_path = '' as $$
begin
  if p_name is null or p_seen_at < p_identity.named_at then
    return;
  end if;

  update bren.identities set handle = null, named_at = p_seen_at
  where platform = p_identity.platform and handle = p_handle and id <> p_identity.id and named_at <= p_seen_at;

  update bren.identities
  set display_name = p_name,
    named_at = p_seen_at,
    handle = case when not exists (
      select from bren.identities as holder
      where holder.platform = p_identity.platform and holder.handle = p_handle and holder.id <> p_identity.id
    ) then p_handle end
  where id = p_identity.id;
end $$;
