-- How many queued payouts wait for each reason, which is a Hold of shared/ceilings/holds.ts.
create function bren.held_payouts() returns table (problem text, waiting bigint)
language plpgsql stable set search_path = '' as $$
declare
  v_ceiling numeric := bren.ceiling_of('payouts');
begin
  if bren.is_paused() then
    return query select 'paused', count(*) from bren.payouts where status = 'queued' having count(*) > 0;
  elsif exists (select from bren.ceilings) then
    return query
    select case
        when bren.is_barred_token(chain_id, token_address) then 'other_token'
        when amount > v_ceiling then 'larger_than_ceiling'
        else 'over_ceiling'
      end, count(*)
    from (
      select id, chain_id, token_address, amount from bren.payouts where status = 'queued' and badge_id is null
      except
      select id, chain_id, token_address, amount from bren.next_payouts(null)
    ) as held
    group by 1 order by 1;
  end if;
end $$;
