-- Sends the caller's future points to another of their wallets. Those already assigned stay put.
create function bren.choose_claim_wallet(p_wallet text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  if not exists (select from bren.member_wallets where member_id = v_member_id and wallet = lower(p_wallet)) then
    perform bren.reject('not_linked', 'That wallet is not linked to you.');
  end if;
  insert into bren.claimants (member_id, chosen_wallet) values (v_member_id, lower(p_wallet))
  on conflict (member_id) do update set chosen_wallet = excluded.chosen_wallet;
end $$;

create function public.choose_claim_wallet(wallet text) returns void
language sql set search_path = '' as $$ select bren.choose_claim_wallet(wallet) $$;

grant execute on function bren.choose_claim_wallet, public.choose_claim_wallet to authenticated;
