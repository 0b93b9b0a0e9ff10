-- Changes the settings that p_changes names, all or none. With p_version, it refuses to overwrite
-- what another admin has saved since that version was read.
create function bren.update_settings(p_changes jsonb, p_version integer) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_old bren.settings;
  v_new bren.settings;
  v_name text;
  v_value jsonb;
  v_constraint text;
  v_changed jsonb;
begin
  if jsonb_typeof(p_changes) is distinct from 'object' then
    perform bren.reject('bad_changes', 'changes must be an object of settings by name.');
  end if;
  select * into v_old from bren.settings for update;
  v_new := v_old;

  for v_name, v_value in select * from jsonb_each(p_changes) loop
    if not (to_jsonb(v_old) - 'only_row' - 'version') ? v_name then
      perform bren.reject('unknown_setting', format('There is no setting called "%s".', v_name));
    end if;
    begin
      v_new := jsonb_populate_record(v_new, jsonb_build_object(v_name, v_value));
    exception when data_exception then
      perform bren.reject_setting(v_name);
    end;
    -- A text column would take an object or a list as its JSON.
    if jsonb_typeof(v_value) in ('object', 'array') and to_jsonb(v_new) -> v_name <> v_value then
      perform bren.reject_setting(v_name);
    end if;
  end loop;
  if cardinality(v_new.community_values)
    <> (select count(distinct value) from unnest(v_new.community_values) as value) then
    perform bren.reject_setting('community_values');
  end if;
  -- Not a constraint, because a stored reaction that breaks this rule is kept until it is changed.
  if v_new.reaction_emoji is distinct from v_old.reaction_emoji and not bren.is_one_emoji(v_new.reaction_emoji) then
    perform bren.reject_setting('reaction_emoji');
  end if;

  select jsonb_object_agg(key, jsonb_build_object('from', to_jsonb(v_old) -> key, 'to', value)) into v_changed
  from jsonb_each(to_jsonb(v_new)) where value <> to_jsonb(v_old) -> key;
  if v_changed is null then
    return;
  elsif p_version <> v_old.version then
    perform bren.reject('settings_changed', 'Someone changed the settings after you opened them. Reload the page.');
  end if;

  begin
    execute format(
      'update bren.settings set %s where only_row',
      (select string_agg(format('%1$I = ($1).%1$I', name), ', ') from jsonb_object_keys(v_changed) as name))
    using v_new;
  exception
    when not_null_violation then
      get stacked diagnostics v_name = column_name;
      perform bren.reject_setting(v_name);
    when check_violation then
      get stacked diagnostics v_constraint = constraint_name;
      perform bren.reject_setting(attname) from pg_catalog.pg_constraint
      join pg_catalog.pg_attribute on attrelid = conrelid and attnum = conkey[1]
      where conrelid = 'bren.settings'::regclass and conname = v_constraint;
      raise;
  end;
  perform bren.log_admin_act(v_admin_id, 'update_settings', v_changed);
end $$;

create function public.update_settings(changes jsonb, version integer default null) returns void
language sql set search_path = '' as $$ select bren.update_settings(changes, version) $$;

grant execute on function bren.update_settings, public.update_settings to authenticated;
