create function bren.public_leaderboard(
  p_period text, p_side text, p_platform text, p_value text, p_limit integer, p_cursor text
) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_platforms text[] := array(select name::text from bren.platforms where has_tips order by platforms.name);
begin
  if p_period is null or p_period not in ('week', 'month', 'all') then
    perform bren.reject('bad_period', 'period must be week, month or all.');
  elsif p_side is null or p_side not in ('received', 'given') then
    perform bren.reject('bad_by', 'by must be received or given.');
  elsif p_platform <> all (v_platforms) then
    perform bren.reject('bad_platform', format('platform must be %s.', bren.choices_in_words(v_platforms)));
  end if;
  return bren.leaderboard(p_period::bren.period, p_side::bren.side, p_platform, p_value, p_limit, p_cursor);
end $$;
comment on function bren.public_leaderboard is
  'Open to anyone: the boards are public, and hold only the names and points of members who have not hidden.';

create function public.leaderboard(
  period text default 'week', side text default 'received', platform text default null, value text default null,
  page_size integer default 25, cursor text default null
) returns jsonb
language sql stable set search_path = '' as $$
  select bren.public_leaderboard(period, side, platform, value, page_size, cursor)
$$;

grant execute on function bren.public_leaderboard, public.leaderboard to anon, authenticated;
