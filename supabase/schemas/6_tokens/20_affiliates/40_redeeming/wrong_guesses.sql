insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('forget_wrong_guesses', '37 * * * *', '3 hours', 'Delete the network addresses of past wrong guesses');

create function bren.forget_wrong_guesses() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_deleted bigint;
begin
  delete from bren.wrong_guesses where guesser in (
    select guesser from bren.wrong_guesses where forgiven_at <= bren.now() for update skip locked);
  get diagnostics v_deleted = row_count;
  return v_deleted;
end $$;

-- Counts one guess, and gives the seconds to wait if it is over the limit for these ten minutes.
create function bren.count_wrong_guess(p_guesser text, p_limit integer) returns integer
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_forgiven_at timestamptz;
begin
  insert into bren.wrong_guesses as past (guesser, guesses, forgiven_at) values (p_guesser, 1, v_now + '10 minutes')
  on conflict (guesser) do update
  set guesses = case when past.forgiven_at > v_now then past.guesses + 1 else 1 end,
    forgiven_at = case when past.forgiven_at > v_now then past.forgiven_at else excluded.forgiven_at end
  where past.guesses < p_limit or past.forgiven_at <= v_now;
  if found then
    return null;
  end if;
  select forgiven_at into v_forgiven_at from bren.wrong_guesses where guesser = p_guesser;
  return ceil(extract(epoch from v_forgiven_at - v_now));
end $$;

-- One IPv6 customer has a whole /64.
create function bren.network_of(p_address inet) returns text
language sql immutable set search_path = '' as $$
  select coalesce(network(set_masklen(p_address, case family(p_address) when 6 then 64 else 32 end))::text, 'unknown')
$$;

-- The seconds to wait if the limit is reached already. It counts nothing.
create function bren.wait_of_guesser(p_guesser text, p_limit integer) returns integer
language sql stable set search_path = '' as $$
  select ceil(extract(epoch from forgiven_at - bren.now())) from bren.wrong_guesses
  where guesser = p_guesser and guesses >= p_limit and forgiven_at > bren.now()
$$;

-- Counts one try from a network, and gives the seconds to wait if it is over a limit. The site names the
-- visitor that it calls for, but so could anybody: hence the caller's own limit, past which no row is added.
create function bren.count_network_try(
  p_prefix text, p_caller inet, p_visitor inet, p_limit integer, p_caller_limit integer default 1000
) returns integer
language plpgsql set search_path = '' as $$
declare
  v_caller text := p_prefix || bren.network_of(p_caller);
  v_wait integer := bren.wait_of_guesser(v_caller, p_caller_limit);
begin
  v_wait := coalesce(v_wait, bren.count_wrong_guess(v_caller || ' for ' || bren.network_of(p_visitor), p_limit));
  return coalesce(v_wait, bren.count_wrong_guess(v_caller, p_caller_limit));
end $$;

-- The answer to a code that does not exist. A real code never comes here, so no limit can shut one out.
create function bren.refuse_guess(p_caller inet, p_visitor inet) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_wait integer := bren.count_network_try('', p_caller, p_visitor, 20);
begin
  return case when v_wait is null
    then jsonb_build_object('refusal', 'unknown_code')
    else jsonb_build_object('refusal', 'too_many_guesses', 'retryAfterSeconds', v_wait)
  end;
end $$;
