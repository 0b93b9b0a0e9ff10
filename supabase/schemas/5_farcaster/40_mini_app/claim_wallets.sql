-- The wallets that a Farcaster account may have a claim for, starting with where its next points go.
create function bren.claim_wallets(p_fid text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := (select member_id from bren.identities where platform = 'farcaster' and external_id = p_fid);
begin
  return (
    select coalesce(jsonb_agg(wallet order by
      wallet is distinct from (select own.wallet from bren.receiving_wallets as own where member_id = v_member_id),
        wallet), '[]')
    from (
      select wallet from bren.member_wallets where member_id = v_member_id
      union select wallet collate "C" from bren.assigned_wallets(v_member_id) as wallet
    ) as wallets);
end $$;
