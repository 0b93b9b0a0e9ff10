-- Who paid whom over the last few days, which is all that the farming reports read of the tips.
create function bren.tip_flows(p_days integer)
returns table (sender_id bigint, recipient_id bigint, points bigint, tips bigint, first_at timestamptz)
language plpgsql stable rows 100000 set search_path = '' set plan_cache_mode = force_custom_plan as $$
declare
  v_today date := bren.today();
begin
  if p_days is null or p_days not between 1 and 90 then
    perform bren.reject('bad_days', 'days must be a whole number from 1 to 90.');
  end if;
  return query
  select tip.sender_id, tip.recipient_id, sum(amount), count(*), min(recorded_at)
  from bren.tips as tip
  where day > v_today - p_days and status = 'paid' and (select bren.is_admin())
    -- Linking two accounts turns their earlier tips into tips to oneself.
    and tip.sender_id <> tip.recipient_id
  group by 1, 2;
end $$;

grant execute on function bren.tip_flows to authenticated;

-- Adds to each member in a report's list who they are, which is worth finding only for a page's rows.
create function bren.with_names(p_members jsonb) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_agg(entry || jsonb_build_object(
    'name', bren.member_name(id), 'blocked', blocked, 'createdAt', bren.iso_time(created_at)) order by place)
  from jsonb_array_elements(p_members) with ordinality as list (entry, place)
  join bren.members on id = (entry ->> 'id')::bigint
$$;

grant execute on function bren.with_names to authenticated;
