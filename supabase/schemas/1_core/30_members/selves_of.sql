-- A member, and every member that links have made part of it.
create function bren.selves_of(p_member_id bigint) returns bigint[]
language sql stable set search_path = '' as $$
  with recursive selves (id) as (
    select p_member_id union all select members.id from bren.members join selves on merged_into = selves.id
  )
  select array_agg(id) from selves
$$;
