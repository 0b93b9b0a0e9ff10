-- The queued payouts that may be signed now, up to p_limit of each token, so that one which has run
-- out holds up no other. Under a ceiling the oldest go first, and smaller ones pass one that does not
-- fit. Once that has waited 24 hours the room is saved for it, unless it could never fit.
create function bren.next_payouts(p_limit integer) returns setof bren.payouts
language plpgsql stable set search_path = '' as $$
declare
  v_ceiling numeric := bren.ceiling_of('payouts');
  v_overdue timestamptz := bren.now() - interval '24 hours';
  v_token bren.token;
  v_payout bren.payouts;
  v_room numeric;
  v_count integer := 0;
begin
  if bren.is_paused() then
    return;
  end if;
  select * into v_token from bren.token;

  -- A badge is minted and moves no tokens, so no ceiling counts it.
  return query
  select oldest.*
  from (select distinct token_address, badge_id is not null as is_badge from bren.payouts where status = 'queued')
    as tokens
  cross join lateral (
    select * from bren.payouts
    where status = 'queued' and token_address = tokens.token_address and chain_id = v_token.chain_id
      and (badge_id is not null) = is_badge
    order by id limit p_limit
  ) as oldest
  where is_badge or (v_ceiling is null and not bren.is_barred_token(v_token.chain_id, tokens.token_address));
  if v_ceiling is null or bren.is_barred_token(v_token.chain_id, v_token.address) then
    return;
  end if;

  v_room := v_ceiling - bren.released_by_payouts();
  for v_payout in
    select * from bren.payouts
    where status = 'queued' and token_address = v_token.address and chain_id = v_token.chain_id and amount <= v_ceiling
    order by id
  loop
    if v_payout.amount <= v_room then
      return next v_payout;
      v_room := v_room - v_payout.amount;
      v_count := v_count + 1;
      exit when v_count = p_limit;
    else
      exit when v_payout.created_at <= v_overdue;
    end if;
  end loop;
end $$;
