-- bren.member_balance for an address, which may be a Farcaster account's and no wallet of its own.
create function bren.address_balance(p_address text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := bren.member_at_address(p_address);
begin
  return (select bren.member_balance(platform, external_id) from bren.identities where member_id = v_member_id limit 1);
end $$;
