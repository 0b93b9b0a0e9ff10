-- Periods are counted in the community's calendar days, so a clock change needs no special case.
create function bren.today() returns date
language plpgsql stable set search_path = '' as $$
begin
  return (select (bren.now() at time zone time_zone)::date from bren.settings);
end $$;

create function bren.period_start(p_period bren.period, p_day date) returns date
language plpgsql immutable set search_path = '' as $$
begin
  return case p_period
    when 'all' then date '1970-01-01'
    else date_trunc(p_period::text, p_day::timestamp)::date
  end;
end $$;

-- The day after the last of the period that starts on this day.
create function bren.next_period_start(p_period bren.period, p_starts_on date) returns date
language plpgsql immutable set search_path = '' as $$
begin
  if p_period = 'all' then
    return 'infinity';
  end if;
  return p_starts_on + ('1 ' || p_period)::interval;
end $$;

-- The instant at which the current day, week or month ends.
create function bren.period_end(p_period bren.period) returns timestamptz
language plpgsql stable set search_path = '' as $$
begin
  return (
    select bren.next_period_start(p_period, bren.period_start(p_period, bren.today()))::timestamp at time zone time_zone
    from bren.settings);
end $$;

-- Whether a day that has begun is part of the present tipping period. False for null.
create function bren.is_in_this_period(p_day date) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  if p_day is null then
    return false;
  end if;
  return p_day >= bren.period_start((select tipping_period from bren.settings), bren.today());
end $$;
