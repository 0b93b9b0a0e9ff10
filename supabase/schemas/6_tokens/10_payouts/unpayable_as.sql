-- What an address is, as a refusal of shared/codes/redemption.ts, if it can be no guest's wallet.
create function bren.unpayable_as(p_address text) returns text
language plpgsql stable set search_path = '' as $$
begin
  return case
    when p_address ~ '^0x0{40}$' then 'zero_address'
    -- Precompiles and 0x…dEaD, then the other addresses that are known to have no key.
    when p_address ~ '^0x(0{36}.{4}|dead0{36}|dead0{16}42069420694206942069|(dead){10}|e{40}|f{40})$'
      then 'burn_address'
    when p_address = (select address from bren.token) then 'token_address'
    when p_address in (select address from bren.distributor union all select address from bren.badge_contract)
      then 'contract_address'
    when p_address = (select address from bren.faucet)
      or exists (select from bren.payout_nonces
        where chain_id = (select chain_id from bren.token) and sender = p_address)
      then 'faucet_address'
  end;
end $$;

-- Fails those of these queued payouts whose address has turned out to be unpayable since they were
-- promised, and says whether there were any. The caller holds bren.lock_payouts().
create function bren.fail_unpayable(p_payout_ids bigint[], p_sender text) returns boolean
language plpgsql set search_path = '' as $$
begin
  update bren.payouts
  set status = 'failed', finished_at = bren.now(),
    last_error = 'It is addressed to a burn address, the faucet or one of the community''s contracts.'
  where id = any (p_payout_ids) and status = 'queued'
    and (address = p_sender or bren.unpayable_as(address) is not null);
  return found;
end $$;
