-- Whether the caller has yet to make this link. It rejects one that they may not make, and takes no
-- lock, so a bad request never pauses the tips. Once false it is never true again.
create function bren.wallet_link_is_due(p_nonce text) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_challenge bren.wallet_challenges;
  v_owner_id bigint;
begin
  select * into v_challenge from bren.wallet_challenges where nonce = p_nonce and signed_at is not null;
  select member_id into v_owner_id from bren.identities where platform = 'wallet' and external_id = v_challenge.address;

  if v_challenge.links_to is null then
    perform bren.reject('unknown_nonce', 'No wallet has signed this link. Start again.');
  elsif v_challenge.linked_at is not null then
    if v_owner_id = bren.current_member_id() then
      return false;
    end if;
    perform bren.reject('nonce_used', 'This message has been used already. Start again.');
  elsif not exists (select from bren.members
    where id = bren.current_member_id() and public_id = v_challenge.links_to) then
    perform bren.reject('wrong_member', 'This message links the wallet to another member. Start again.');
  elsif v_challenge.expires_at <= bren.now() then
    perform bren.reject('message_expired', 'This message has expired. Start again.');
  end if;
  perform bren.refuse_blocked_link(v_owner_id);
  return true;
end $$;

-- Links the wallet that signed this nonce's message. If it is a member already, the two become one,
-- so the site calls it through bren.confirm_wallet_link, after a preview.
create function bren.link_wallet(p_nonce text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member(p_changes_membership => bren.wallet_link_is_due(p_nonce));
  v_address text;
  v_wallet bren.identities;
begin
  -- Asked again, because the answer may have changed during the wait for the lock.
  if not bren.wallet_link_is_due(p_nonce) then
    return;
  end if;
  update bren.wallet_challenges set linked_at = bren.now() where nonce = p_nonce returning address into v_address;
  v_wallet := bren.ensure_identity('wallet', v_address);
  if v_wallet.member_id <> v_member_id then
    perform bren.link_members(v_member_id, v_wallet.member_id, 'wallet');
    update bren.identities set linked_at = bren.now() where id = v_wallet.id;
  end if;
end $$;

create function public.link_wallet(nonce text) returns void
language sql set search_path = '' as $$ select bren.link_wallet(nonce) $$;

grant execute on function bren.link_wallet, public.link_wallet to authenticated;
