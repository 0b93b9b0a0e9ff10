-- Sets the allowances of the tiers that p_allowances names, all or none. They apply at once.
create function bren.set_tier_allowances(p_allowances jsonb, p_version integer) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_version integer;
  v_tier text;
  v_allowance text;
  v_changed jsonb;
begin
  if jsonb_typeof(p_allowances) is distinct from 'object' then
    perform bren.reject('bad_allowances', 'allowances must be an object of amounts by tier.');
  end if;
  for v_tier, v_allowance in select * from jsonb_each_text(p_allowances) loop
    if not exists (select from bren.tiers where name = v_tier) then
      perform bren.reject('unknown_tier', format('There is no tier called "%s".', v_tier));
    elsif coalesce(v_allowance, '') !~ '^([0-9]{1,9}|1000000000)$' then
      perform bren.reject('bad_' || lower(v_tier),
        format('The allowance of %s must be a whole number from 0 to 1,000,000,000.', v_tier));
    end if;
  end loop;

  select version into v_version from bren.settings for update;
  select jsonb_object_agg(name, jsonb_build_object('from', allowance, 'to', (p_allowances ->> name)::integer))
  into v_changed from bren.tiers where allowance <> (p_allowances ->> name)::integer;
  if v_changed is null then
    return;
  elsif p_version <> v_version then
    perform bren.reject('settings_changed', 'Someone changed the settings after you opened them. Reload the page.');
  end if;

  update bren.tiers set allowance = (p_allowances ->> name)::integer where v_changed ? name;
  -- Edge functions cache the tiers with the settings.
  update bren.settings set version = version + 1 where only_row;
  perform bren.log_admin_act(v_admin_id, 'set_tier_allowances', v_changed);
end $$;

create function public.set_tier_allowances(allowances jsonb, version integer default null) returns void
language sql set search_path = '' as $$ select bren.set_tier_allowances(allowances, version) $$;

grant execute on function bren.set_tier_allowances, public.set_tier_allowances to authenticated;
