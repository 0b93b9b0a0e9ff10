create function bren.current_sign_in_id() returns bigint
language sql stable set search_path = '' as $$
  select identity_id from bren.sign_ins where auth_user_id = (select bren.current_user_id())
$$;

-- Gives the caller a code to cast, in place of any earlier one.
create function bren.start_farcaster_link() returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  insert into bren.farcaster_link_codes (sign_in_id, code, expires_at)
  values (bren.current_sign_in_id(), left(encode(sha256(uuid_send(gen_random_uuid())), 'hex'), 20),
    bren.now() + interval '15 minutes')
  on conflict (sign_in_id) do update
  set code = excluded.code, expires_at = excluded.expires_at, claimant_id = null, awaits_approval = false;
end $$;

-- The caller's code and the account that cast it, if any. Null when no link is under way.
create function bren.my_farcaster_link() returns jsonb
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  return (
    select jsonb_build_object('code', code, 'awaitsApproval', awaits_approval, 'claimant', (
      select jsonb_build_object('fid', external_id, 'handle', handle, 'name', display_name)
      from bren.identities where id = claimant_id), 'member', (
      -- A cast must not give away an email address or a wallet, and links no member who has one.
      select bren.member_summary(member_id) from bren.identities as claimant
      where id = claimant_id
        and not exists (select from bren.identities
          where member_id = claimant.member_id and platform in ('wallet', 'email'))))
    from bren.farcaster_link_codes where sign_in_id = bren.current_sign_in_id() and expires_at > bren.now());
end $$;

create function bren.cancel_farcaster_link() returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  delete from bren.farcaster_link_codes where sign_in_id = bren.current_sign_in_id();
end $$;

-- The identity of this fid, if it has cast the caller's code. It takes no lock, so a bad request never pauses the tips.
create function bren.require_farcaster_claimant(p_fid text) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_identity_id bigint := (
    select claimant_id from bren.farcaster_link_codes join bren.identities on identities.id = claimant_id
    where sign_in_id = bren.current_sign_in_id() and expires_at > bren.now() and external_id = p_fid);
begin
  if v_identity_id is null then
    perform bren.reject('not_claimed', 'That account has not cast your code, or the code has expired. Start again.');
  end if;
  return v_identity_id;
end $$;

-- Links the account that cast the caller's code, by the same rules as any other chat account. If its
-- member signs in through the Mini App, it asks them there instead, and returns false.
create function bren.confirm_farcaster_link(p_fid text) returns boolean
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member(p_changes_membership => bren.require_farcaster_claimant(p_fid) is not null);
  v_claimant_id bigint := bren.require_farcaster_claimant(p_fid);
  v_owner_id bigint := (select member_id from bren.identities where id = v_claimant_id);
begin
  if v_owner_id <> v_member_id and bren.has_sign_in(v_owner_id) then
    perform bren.refuse_site_sign_in(v_owner_id);
    perform bren.refuse_blocked_link(v_owner_id);
    update bren.farcaster_link_codes set awaits_approval = true where sign_in_id = bren.current_sign_in_id();
    return false;
  end if;
  perform bren.link_account(bren.issue_link_token(v_claimant_id));
  delete from bren.farcaster_link_codes where sign_in_id = bren.current_sign_in_id();
  return true;
end $$;

create function public.start_farcaster_link() returns void
language sql set search_path = '' as $$ select bren.start_farcaster_link() $$;

create function public.my_farcaster_link() returns jsonb
language sql set search_path = '' as $$ select bren.my_farcaster_link() $$;

create function public.cancel_farcaster_link() returns void
language sql set search_path = '' as $$ select bren.cancel_farcaster_link() $$;

create function public.confirm_farcaster_link(fid text) returns boolean
language sql set search_path = '' as $$ select bren.confirm_farcaster_link(fid) $$;

grant execute on function
  bren.start_farcaster_link, public.start_farcaster_link, bren.my_farcaster_link, public.my_farcaster_link,
  bren.cancel_farcaster_link, public.cancel_farcaster_link, bren.confirm_farcaster_link, public.confirm_farcaster_link
to authenticated;
