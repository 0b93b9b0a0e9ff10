-- Null while it is not set.
create function bren.ceiling_of(p_kind text) returns numeric
language sql stable set search_path = '' as $$ select amount from bren.ceilings where kind = p_kind $$;

create function bren.is_paused() returns boolean
language sql stable set search_path = '' as $$ select exists (select from bren.pauses where ended_at is null) $$;

-- A ceiling counts one token, so once any is set, no other may be paid.
create function bren.is_barred_token(p_chain_id bigint, p_address text) returns boolean
language sql stable set search_path = '' as $$
  select exists (select from bren.ceilings where (chain_id, token_address::text) <> (p_chain_id, p_address))
$$;

-- Why only the operator may make this change to the token's settings, or null.
create function bren.token_ceiling_obstacle(p_chain_id bigint, p_address text, p_max_fee_per_gas numeric) returns text
language sql stable set search_path = '' as $$
  select case
    when bren.is_barred_token(p_chain_id, p_address) then
      'A ceiling is set for the present token, so no other can be paid. '
      'The operator must first remove it, with "bren ceilings".'
    when exists (select from bren.ceilings) and p_max_fee_per_gas > (select max_fee_per_gas from bren.token) then
      'While a ceiling is set, only the operator can raise the fee ceiling, with "bren ceilings --fee".'
  end
$$;
