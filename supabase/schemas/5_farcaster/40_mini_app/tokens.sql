-- A client's events carry no time, so an old one must do no harm: it neither revives a token nor
-- replaces another. Only the signed-in app, which passes no key, can switch a token back on.
create function bren.add_notification_token(p_fid text, p_app_key text, p_url text, p_token text) returns void
language plpgsql set search_path = '' as $$
declare
  c_most_active constant integer := 10;
  v_identity_id bigint;
begin
  perform bren.pin_membership();
  v_identity_id := (bren.ensure_identity('farcaster', p_fid)).id;
  insert into bren.notification_tokens as tokens (identity_id, token, url, app_key)
  values (v_identity_id, p_token, p_url, p_app_key)
  on conflict (identity_id, token) do update set
    app_key = coalesce(tokens.app_key, p_app_key),
    is_active = tokens.is_active or p_app_key is null,
    enabled_at = case when tokens.is_active or p_app_key is not null then tokens.enabled_at else bren.now() end;

  update bren.notification_tokens set is_active = false
  where identity_id = v_identity_id and token in (
    select token from bren.notification_tokens where identity_id = v_identity_id and is_active
    order by enabled_at desc offset c_most_active);
end $$;

-- One client's word leaves the tokens of the account's other clients alone.
create function bren.stop_notifications(p_fid text, p_app_key text) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.notification_tokens set is_active = false from bren.identities
  where identities.id = identity_id and platform = 'farcaster' and external_id = p_fid
    and is_active and coalesce(app_key, p_app_key) = p_app_key;
end $$;

create function bren.drop_notification_tokens(p_fid text, p_tokens jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.notification_tokens set is_active = false from bren.identities
  where identities.id = identity_id and platform = 'farcaster' and external_id = p_fid and p_tokens ? token;
end $$;

-- An account's live tokens, by the address that takes them.
create function bren.notification_targets(p_fid text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select coalesce(jsonb_agg(targets), '[]') from (
      select url, array_agg(token) as tokens
      from bren.notification_tokens join bren.identities on identities.id = identity_id
      where platform = 'farcaster' and external_id = p_fid and is_active
      group by url) as targets);
end $$;
