-- A platform says that someone was renamed, deactivated or brought back. Only people who have
-- used Bren are kept, and news older than what is known is dropped.
create function bren.update_account(
  p_platform bren.platform, p_external_id text, p_name text, p_deactivated boolean, p_changed_at timestamptz
) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.pin_membership();
  perform bren.lock_names(p_platform || ' account', array[p_external_id]);
  update bren.identities
  set display_name = p_name, deactivated = p_deactivated, named_at = least(p_changed_at, bren.now())
  where platform = p_platform and external_id = p_external_id and named_at <= p_changed_at;
end $$;
