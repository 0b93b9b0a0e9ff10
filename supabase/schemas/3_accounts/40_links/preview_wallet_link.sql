-- The other member whom this signed message would join to the caller, or null if the wallet is nobody else's.
create function bren.wallet_owner(p_nonce text) returns bigint
language plpgsql stable set search_path = '' as $$
begin
  return (
    select member_id from bren.wallet_challenges join bren.identities on platform = 'wallet' and external_id = address
    where nonce = p_nonce and member_id <> bren.current_member_id());
end $$;

-- Changes whenever the member's accounts do.
create function bren.accounts_fingerprint(p_member_id bigint) returns text
language sql stable set search_path = '' as $$
  select encode(sha256(convert_to(array(select id from bren.identities where member_id = p_member_id order by id)::text,
    'UTF8')), 'hex')
$$;

-- Whom linking a wallet would join. It spends nothing, and tells the caller only what signing in
-- with that wallet would.
create function bren.preview_wallet_link(p_nonce text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_owner_id bigint := bren.wallet_owner(p_nonce);
begin
  perform bren.wallet_link_is_due(p_nonce);
  return jsonb_build_object(
    'address', (select address from bren.wallet_challenges where nonce = p_nonce),
    'you', bren.member_summary(v_member_id),
    'member', case when v_owner_id is not null then bren.member_summary(v_owner_id) end,
    'fingerprint', bren.accounts_fingerprint(v_owner_id));
end $$;

-- Links the wallet only if it brings the very accounts that its preview showed.
create function bren.confirm_wallet_link(p_nonce text, p_fingerprint text) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member(p_changes_membership => bren.wallet_link_is_due(p_nonce));
  if not bren.wallet_link_is_due(p_nonce) then
    return;
  elsif p_fingerprint is distinct from bren.accounts_fingerprint(bren.wallet_owner(p_nonce)) then
    perform bren.reject('preview_changed',
      'This wallet''s accounts have changed since you looked. Look again before you link it.');
  end if;
  perform bren.link_wallet(p_nonce);
end $$;

create function public.preview_wallet_link(nonce text) returns jsonb
language sql set search_path = '' as $$ select bren.preview_wallet_link(nonce) $$;

create function public.confirm_wallet_link(nonce text, fingerprint text) returns void
language sql set search_path = '' as $$ select bren.confirm_wallet_link(nonce, fingerprint) $$;

grant execute on function
  bren.preview_wallet_link, public.preview_wallet_link, bren.confirm_wallet_link, public.confirm_wallet_link
to authenticated;
