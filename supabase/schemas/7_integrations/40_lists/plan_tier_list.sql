create function bren.plan_tier_list(p_rows jsonb) returns setof bren.list_step
language plpgsql set search_path = '' as $$
declare
  v_listable text[] := bren.listable_tiers();
begin
  return query
  with listed as (
    select (item ->> 'line')::integer as line, item ->> 'tier' as tier, account.*,
      first_value((item ->> 'line')::integer) over same_account as first_line,
      first_value(item ->> 'tier') over same_account as first_tier
    from jsonb_array_elements(p_rows) as item, bren.listed_account(item) as account
    window same_account as (partition by account.platform, account.external_id order by (item ->> 'line')::integer)
  )
  select line, listed.platform, listed.external_id, identities.handle collate "default", listed.tier, grants.tier, null,
    null, null, null,
    case
      when line > first_line or listed.tier is not distinct from grants.tier then 'unchanged'
      when listed.tier is null then 'removed'
      when grants.tier is null then 'new'
      else 'changed'
    end,
    coalesce(problem, case
      when listed.tier <> all (v_listable)
        then format('"%s" is not a tier. Use %s, or NONE.', left(listed.tier, 60), array_to_string(v_listable, ', '))
      when listed.tier is distinct from first_tier then format(
        'Row %s gives the same account another tier.', first_line)
    end)
  from listed
  left join bren.identities using (platform, external_id)
  left join bren.tier_grants as grants on identity_id = identities.id and source = 'admin'
  order by line;
end $$;
