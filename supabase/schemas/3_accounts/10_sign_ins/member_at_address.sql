-- The member whom a lower-case address stands for: the one who holds it as a wallet, or else the one
-- whose Farcaster account has verified it. Listing a wallet makes it a member with nothing of its
-- own, which must not hide the verifier who has its tier.
create function bren.member_at_address(p_address text) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_holder_id bigint := (select member_id from bren.identities where platform = 'wallet' and external_id = p_address);
begin
  if bren.has_sign_in(v_holder_id)
    or exists (select from bren.totals where member_id = v_holder_id)
    or exists (select from bren.identities where member_id = v_holder_id and platform <> 'wallet')
    or exists (select from bren.members where id = v_holder_id and (hidden or blocked))
  then
    return v_holder_id;
  end if;
  return coalesce(
    (select member_id from bren.verified_addresses join bren.identities on id = identity_id where address = p_address),
    v_holder_id);
end $$;
