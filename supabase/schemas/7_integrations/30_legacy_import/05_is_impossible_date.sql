-- A row from the future would spend an allowance that has not begun. Two servers' clocks may differ a little.
create function bren.is_impossible_date(p_time timestamptz) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return (p_time between '2000-01-01Z' and bren.now() + interval '10 minutes') is not true;
end $$;
