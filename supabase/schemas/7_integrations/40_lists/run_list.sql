-- Plans a list and, if asked and no row has a problem, carries out all of it. Gives a ListReport of
-- shared/lists/report.ts.
create function bren.run_list(p_kind text, p_rows jsonb, p_apply boolean) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_max_rows constant integer := 10000;
  c_shown constant integer := 100;
  v_steps bren.list_step[];
  v_applies boolean;
begin
  if (p_kind in ('tiers', 'grants') and jsonb_typeof(p_rows) = 'array') is not true then
    perform bren.reject('bad_list', 'A list is of tiers or grants, and has an array of rows.');
  elsif jsonb_array_length(p_rows) > c_max_rows then
    perform bren.reject('list_too_long', 'A list has at most 10,000 rows.');
  elsif p_apply then
    -- One lock for the whole list: Postgres has no room for one on each of so many accounts.
    perform bren.lock_membership();
  end if;

  v_steps := case p_kind
    when 'tiers' then array(select step from bren.plan_tier_list(p_rows) as step)
    else array(select step from bren.plan_grant_list(p_rows) as step)
  end;
  v_applies := p_apply is true and not exists (select from unnest(v_steps) where problem is not null);
  if v_applies and p_kind = 'tiers' then
    perform bren.apply_tier_list(v_steps);
  elsif v_applies then
    perform bren.add_airdrop_grant(wallet, amount::numeric, reason, key) from unnest(v_steps) where change = 'new';
    insert into bren.listed_grants (key, wallet, amount)
    select key, wallet, amount::numeric from unnest(v_steps) where change = 'new' on conflict do nothing;
  end if;

  return (
    select jsonb_build_object(
      'kind', p_kind, 'applied', v_applies,
      'counts', jsonb_build_object(
        'new', count(*) filter (where change = 'new'), 'changed', count(*) filter (where change = 'changed'),
        'removed', count(*) filter (where change = 'removed'),
        'unchanged', count(*) filter (where change = 'unchanged')),
      'total', coalesce(sum(amount::numeric) filter (where change = 'new' and problem is null), 0)::text,
      'problems', coalesce(
        jsonb_agg(jsonb_build_object('line', line, 'message', problem)
          order by line) filter (where problem is not null), '[]'),
      'steps', array(
        select to_jsonb(step) - '{key, problem}'::text[] from unnest(v_steps) as step
        order by change = 'unchanged', line limit c_shown))
    from unnest(v_steps));
end $$;
