-- Members fed by four or more new accounts, the largest sum first. Such an account was under 14 days
-- old at its first tip to them in the window, and gave them at least min_points and 70% of its giving.
create function public.farming_funnels(
  days integer default 30, min_points integer default 50, after_id bigint default 0, page_size integer default 25
) returns table (id bigint, points bigint, accounts bigint, recipient jsonb, members jsonb)
language sql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
  with flows as (
    select *, sum(points) over (partition by sender_id) as given,
      sum(points) over (partition by recipient_id) as received
    from bren.tip_flows(days)
  ), feeders as (
    select flows.*, row_number() over (partition by recipient_id order by points desc, sender_id) as place
    from flows join bren.members on members.id = sender_id
    where points >= min_points and points >= 0.7 * given and first_at < created_at + interval '14 days'
  ), funnels as (
    select row_number() over (order by sum(points) desc, recipient_id) as place,
      sum(points) as points, count(*) as accounts,
      jsonb_build_array(jsonb_build_object('id', recipient_id, 'received', received)) as recipient,
      jsonb_agg(jsonb_build_object('id', sender_id, 'given', given, 'givenInside', points) order by place)
        filter (where place <= 20) as members
    from feeders group by recipient_id, received having count(*) >= 4
  )
  select place, points::bigint, accounts, bren.with_names(recipient) -> 0, bren.with_names(members)
  from funnels where place > after_id order by place limit page_size
$$;

grant execute on function public.farming_funnels to authenticated;
