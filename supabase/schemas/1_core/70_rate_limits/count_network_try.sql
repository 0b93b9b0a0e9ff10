-- One IPv6 customer has a whole /64.
create function bren.network_of(p_address inet) returns text
language sql immutable set search_path = '' as $$
  select coalesce(network(set_masklen(p_address, case family(p_address) when 6 then 64 else 32 end))::text, 'unknown')
$$;

-- Counts one try from a network, and gives the seconds to wait if it is over a limit. The site names the
-- visitor that it calls for, but so could anybody: hence the caller's own limit, past which no row is added.
create function bren.count_network_try(
  p_prefix text, p_caller inet, p_visitor inet, p_limit integer, p_caller_limit integer default 1000
) returns integer
language plpgsql set search_path = '' as $$
declare
  v_caller text := p_prefix || bren.network_of(p_caller);
  v_wait integer := bren.rate_limit_wait(v_caller, p_caller_limit);
begin
  v_wait := coalesce(v_wait, bren.count_try(v_caller || ' for ' || bren.network_of(p_visitor), p_limit));
  return coalesce(v_wait, bren.count_try(v_caller, p_caller_limit));
end $$;
