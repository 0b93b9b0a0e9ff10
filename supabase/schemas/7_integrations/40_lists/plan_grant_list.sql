-- A grant is known by its account, amount and reason, and not by its file. So a list that is saved
-- again, sorted or added to grants only what is new.
create function bren.plan_grant_list(p_rows jsonb) returns setof bren.list_step
language plpgsql set search_path = '' as $$
begin
  return query
  with listed as (
    select (item ->> 'line')::integer as line, item ->> 'amount' as amount, account.*, identities.handle,
      coalesce(item ->> 'reason', 'Airdrop') as reason,
      case when account.platform = 'wallet' then account.external_id else (
        select own.wallet from bren.receiving_wallets as own where own.member_id = identities.member_id
      ) end collate "default" as wallet
    from jsonb_array_elements(p_rows) as item
    cross join bren.listed_account(item) as account
    left join bren.identities using (platform, external_id)
  ), keyed as (
    select *, min(line) over (partition by wallet, lower(reason)) as first_line,
      'list:' || encode(sha256(convert_to(concat_ws(' ', platform, external_id, amount, lower(reason)), 'UTF8')), 'hex')
        as key
    from listed
  ), recovered as (
    select wallet, sum(amount) as recovered_amount from bren.airdrop_grants
    where starts_with(key, 'recovered:') and created_at > bren.now() - interval '30 days'
    group by wallet
  )
  select line, platform, external_id, handle collate "default", null, null, wallet, amount, reason, key,
    case when exists (select from bren.airdrop_grants where key = keyed.key) then 'unchanged' else 'new' end,
    coalesce(problem, case
      when wallet is null then 'This account has no wallet that Bren knows of. Give its address instead.'
      when wallet = '0x' || repeat('0', 40) or wallet = (select address from bren.token)
        then 'Tokens sent to that address would be lost.'
      when (amount ~ '^[1-9][0-9]{0,53}$') is not true then 'That amount is more than one grant can hold.'
      when length(reason) > 500 then 'A reason has at most 500 characters.'
      when line > first_line
        then format('Row %s has the same wallet and reason. Make them one row, or give each its own reason.',
          first_line)
      -- A recovered tree has amounts and no reasons, so it cannot say which list they came from.
      when amount::numeric <= recovered_amount and reason not ilike '%(new)'
        and not exists (select from bren.airdrop_grants where key = keyed.key)
        then 'An epoch that was recovered after a restore may have paid this already. '
          'If it has not, end the reason with "(new)".'
    end)
  from keyed left join recovered using (wallet)
  order by line;
end $$;
