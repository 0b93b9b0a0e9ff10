-- The caller's tips and awards, newest first. A cursor is "tip.award": the ids to continue below.
create function bren.my_history(p_cursor text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_size constant integer := 15;
  v_below bigint[];
begin
  if p_cursor !~ '^[0-9]{1,18}\.[0-9]{1,18}$' then
    perform bren.reject('bad_cursor', 'cursor must be the nextCursor of an earlier page.');
  end if;
  v_below := string_to_array(coalesce(p_cursor, '999999999999999999.999999999999999999'), '.');

  return (
    with own_tips as (
      (select * from bren.tips where sender_id = v_member_id and id < v_below[1] order by id desc limit v_size + 1)
      union
      (select * from bren.tips where recipient_id = v_member_id and id < v_below[1] order by id desc limit v_size + 1)
    ), entries as (
      select 'tip' as source, id, recorded_at, jsonb_build_object(
        'kind', case when sender_id = v_member_id then 'given' else 'received' end,
        'amount', amount, 'status', status, 'value', value, 'platform', platform,
        'name', coalesce(bren.member_name(other.member_id), held_for),
        'profileId', bren.public_person(other.member_id) -> 'profileId') as entry
      from own_tips
      cross join lateral (select case when sender_id = v_member_id then recipient_id else sender_id end)
        as other (member_id)
      union all
      (select 'award', id, recorded_at, jsonb_build_object('kind', 'award', 'amount', amount, 'reason', reason)
       from bren.awards where member_id = v_member_id and id < v_below[2] order by id desc limit v_size + 1)
    ), timed as (
      -- Ids and times can disagree by a moment. Each source must stay in id order, or a cursor would skip a row.
      select *, min(recorded_at) over (partition by source order by id desc) as sort_time from entries
    ), placed as (
      select *, row_number() over (order by sort_time desc, source, id desc) as place from timed
    )
    select jsonb_build_object(
      'entries', coalesce(jsonb_agg(
        entry || jsonb_build_object('key', source || id, 'at', bren.iso_time(recorded_at)) order by place), '[]'),
      'nextCursor', case when (select count(*) from placed) > v_size then concat_ws('.',
        coalesce(min(id) filter (where source = 'tip'), v_below[1]),
        coalesce(min(id) filter (where source = 'award'), v_below[2])) end)
    from placed where place <= v_size);
end $$;

create function public.my_history(cursor text default null) returns jsonb
language sql set search_path = '' as $$ select bren.my_history(cursor) $$;

grant execute on function bren.my_history, public.my_history to authenticated;
