-- Somebody can be talked into a cast, so a cast alone never opens a member who signs in. They also
-- agree while signed in to the Mini App, where they see whom it would let in.

-- The links that wait for the caller. Each is confirmed, so whoever copies a code learns no address.
create function bren.farcaster_link_requests() returns setof bren.farcaster_link_codes
language sql stable set search_path = '' as $$
  select codes.* from bren.farcaster_link_codes as codes join bren.identities on identities.id = claimant_id
  where awaits_approval and expires_at > bren.now() and member_id = bren.current_member_id()
$$;

-- The newest, or null. It names the sign-in by its address, because anyone can take a display name.
create function bren.my_link_request() returns jsonb
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  return (
    select jsonb_build_object('code', code, 'platform', platform, 'address', external_id,
      'member', bren.member_summary(member_id))
    from bren.farcaster_link_requests() join bren.identities on id = sign_in_id
    order by expires_at desc limit 1);
end $$;

-- The member who asks. It takes no lock, so a bad request never pauses the tips.
create function bren.require_link_requester(p_code text) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_requester_id bigint := (
    select member_id from bren.farcaster_link_requests() join bren.identities on id = sign_in_id where code = p_code);
begin
  if v_requester_id is null then
    perform bren.reject('no_link_request', 'This request has expired or was withdrawn. Start again on the site.');
  end if;
  perform bren.refuse_site_sign_in(bren.current_member_id());
  perform bren.refuse_blocked_link(v_requester_id);
  return v_requester_id;
end $$;

create function bren.approve_link_request(p_code text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member(p_changes_membership => bren.require_link_requester(p_code) is not null);
begin
  -- Asked again, because the answer may have changed during the wait for the lock.
  perform bren.link_members(v_member_id, bren.require_link_requester(p_code), 'mini_app');
  delete from bren.farcaster_link_codes where code = p_code;
end $$;

create function bren.decline_link_request(p_code text) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  delete from bren.farcaster_link_codes
  where code = p_code and code in (select code from bren.farcaster_link_requests());
end $$;

create function public.my_link_request() returns jsonb
language sql set search_path = '' as $$ select bren.my_link_request() $$;

create function public.approve_link_request(code text) returns void
language sql set search_path = '' as $$ select bren.approve_link_request(code) $$;

create function public.decline_link_request(code text) returns void
language sql set search_path = '' as $$ select bren.decline_link_request(code) $$;

grant execute on function
  bren.my_link_request, public.my_link_request, bren.approve_link_request, public.approve_link_request,
  bren.decline_link_request, public.decline_link_request
to authenticated;
