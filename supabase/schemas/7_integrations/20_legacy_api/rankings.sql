-- One numbered page of the standings, by the counter that p_sort names. Equal counts share a rank.
create function bren.rankings(p_sort text, p_page integer, p_limit integer) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_page jsonb;
begin
  execute format(
    $query$
      with everyone as materialized (select * from bren.standings), page as (
        select *, rank() over (order by %1$I desc) as rank
        from (select * from everyone order by %1$I desc, member_id desc limit $1 + $2) as leaders
        order by %1$I desc, member_id desc offset $1
      )
      select jsonb_build_object(
        'total', (select count(*) from everyone),
        'rows', coalesce(jsonb_agg(
          to_jsonb(page) - 'member_id' || bren.public_accounts(member_id) order by %1$I desc, member_id desc), '[]'))
      from page
    $query$, p_sort)
  into v_page using (p_page - 1)::bigint * p_limit, p_limit;
  return v_page;
end $$;
