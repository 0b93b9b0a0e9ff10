-- Whether a token that Auth signed still proves who holds it. Anyone can set a password on an address
-- before its owner first comes, so a password proves nothing, whatever was added to it later.
-- Auth writes `amr` and `session_id` into every token. Claims without them were made by the database's
-- owner or with the project's signing key, and either can act as anyone already.
create function bren.is_live_sign_in(p_claims jsonb) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_session_id text := p_claims ->> 'session_id';
begin
  if p_claims @? 'lax $.amr[*] ? (@.method == "password" || @ == "password")' then
    return false;
  elsif v_session_id is null then
    return true;
  elsif v_session_id !~* '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' then
    return false;
  end if;
  -- Signing out deletes the session, while its last token has yet to expire.
  return exists (select from auth.sessions where id = v_session_id::uuid and user_id = (p_claims ->> 'sub')::uuid);
end $$;

-- The caller's user in Auth, or null. Nothing else may ask Auth who is calling.
create function bren.current_user_id() returns uuid
language plpgsql stable set search_path = '' as $$
begin
  return case when bren.is_live_sign_in(auth.jwt()) then auth.uid() end;
end $$;

-- For policies: the signed-in person's member, or null.
create function bren.current_member_id() returns bigint
language plpgsql stable security definer set search_path = '' as $$
declare
  v_user_id uuid := bren.current_user_id();
begin
  return (
    select member_id from bren.sign_ins join bren.identities on identities.id = identity_id
    where auth_user_id = v_user_id);
end $$;

create function bren.is_admin() returns boolean
language plpgsql stable security definer set search_path = '' as $$
declare
  v_user_id uuid := bren.current_user_id();
begin
  return exists (select from bren.acting_roles() where auth_user_id = v_user_id and role = 'admin');
end $$;

grant execute on function bren.current_member_id, bren.is_admin to authenticated;

comment on function bren.current_member_id is 'Open to anyone: it tells callers only who they are themselves.';
comment on function bren.is_admin is 'Open to anyone: it tells callers only their own role.';
