-- Groups of 2 to 10 in which everyone gave at least min_points, and at least 70% of them to the
-- others, and which got at least half of what they received from each other. The largest sum first.
--
-- A sender's favourites are the fewest recipients that make up that 70%. Following favourites from
-- one member of a ring reaches the whole ring and nobody else, and does so from each of its members.
create function public.farming_rings(
  days integer default 30, min_points integer default 50, after_id bigint default 0, page_size integer default 25
) returns table (id bigint, points bigint, tips bigint, members jsonb)
language sql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
  with recursive flows as materialized (
    select * from bren.tip_flows(days)
  ), ranked as (
    select sender_id, recipient_id,
      sum(points) over (partition by sender_id) as given,
      -- Points that came back count twice, so that a tip to a bystander does not hide a ring.
      sum(points) over (partition by sender_id order by points + least(points, returned) desc, recipient_id) - points
        as ahead
    from (
      select sender_id, recipient_id, points,
        sum(points) over (partition by least(sender_id, recipient_id), greatest(sender_id, recipient_id)) - points
          as returned
      from flows
    ) as pairs
  ), favourites as materialized (
    select sender_id, jsonb_agg(recipient_id) || to_jsonb(sender_id) as with_self from ranked
    where given >= min_points and ahead < 0.7 * given
    group by sender_id having count(*) < 10
  ), reach (ids, closed) as (
    select array[sender_id], false from favourites
    union all
    select grown, grown = ids
    from reach, lateral (
      -- A null stands for someone who has no favourites, and so cannot be in a ring.
      select array_agg(distinct reached::bigint order by reached::bigint) as grown
      from unnest(ids) as member
      left join jsonb_array_elements((select jsonb_object_agg(sender_id, with_self) from favourites) -> member::text)
        as reached on true
    ) as step
    where not closed and cardinality(grown) <= 10 and array_position(grown, null) is null
  ), ring_members as materialized (
    select ids, unnest(ids) as member_id from reach where closed group by ids having count(*) = cardinality(ids)
  ), evidence as (
    select ids, member_id,
      sum(points) filter (where gave) as given,
      sum(points) filter (where gave and other_id = any (ids)) as given_inside,
      sum(tips) filter (where gave and other_id = any (ids)) as tips_inside,
      coalesce(sum(points) filter (where not gave and other_id <> all (ids)), 0) as from_outside
    from flows
    cross join lateral (values (sender_id, recipient_id, true), (recipient_id, sender_id, false))
      as side (member_id, other_id, gave)
    join ring_members using (member_id)
    group by ids, member_id
  ), rings as (
    select row_number() over (order by sum(given_inside) desc, ids) as place,
      sum(given_inside) as points, sum(tips_inside) as tips,
      jsonb_agg(jsonb_build_object(
        'id', member_id, 'given', given, 'givenInside', given_inside, 'fromOutside', from_outside
      ) order by given_inside desc, member_id) as members
    from evidence group by ids having sum(given_inside) >= sum(from_outside)
  )
  select place, points::bigint, tips::bigint, bren.with_names(members)
  from rings where place > after_id order by place limit page_size
$$;

grant execute on function public.farming_rings to authenticated;
