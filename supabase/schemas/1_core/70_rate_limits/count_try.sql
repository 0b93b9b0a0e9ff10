-- The seconds to wait if the limit is reached already, or null. It counts nothing.
create function bren.rate_limit_wait(p_key text, p_limit integer) returns integer
language sql stable set search_path = '' as $$
  select ceil(extract(epoch from resets_at - bren.now())) from bren.rate_limits
  where key = p_key and tries >= p_limit and resets_at > bren.now()
$$;

-- Counts one try, and gives the seconds to wait if it is over the limit for these ten minutes.
create function bren.count_try(p_key text, p_limit integer) returns integer
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_resets_at timestamptz;
begin
  insert into bren.rate_limits as past (key, tries, resets_at) values (p_key, 1, v_now + '10 minutes')
  on conflict (key) do update
  set tries = case when past.resets_at > v_now then past.tries + 1 else 1 end,
    resets_at = case when past.resets_at > v_now then past.resets_at else excluded.resets_at end
  where past.tries < p_limit or past.resets_at <= v_now;
  if found then
    return null;
  end if;
  select resets_at into v_resets_at from bren.rate_limits where key = p_key;
  return ceil(extract(epoch from v_resets_at - v_now));
end $$;
