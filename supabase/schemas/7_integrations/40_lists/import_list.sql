create function bren.import_list(p_kind text, p_rows jsonb, p_apply boolean, p_file_name text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  -- The exclusive lock comes first: two admins who each held the shared one would deadlock.
  v_admin_id bigint := bren.require_member(p_changes_membership => p_apply and bren.is_admin());
  v_report jsonb;
begin
  perform bren.require_admin();
  v_report := bren.run_list(p_kind, p_rows, p_apply);
  if (v_report -> 'applied')::boolean and (v_report #> '{counts,unchanged}')::integer < jsonb_array_length(p_rows) then
    perform bren.log_admin_act(v_admin_id, 'import_list',
      v_report -> 'counts' || jsonb_build_object('kind', p_kind, 'file', left(p_file_name, 200))
        || case p_kind when 'grants' then jsonb_build_object('total', v_report -> 'total') else '{}' end);
  end if;
  return v_report;
end $$;

-- The rows are JSON in a string, which every Data API passes on as it is.
create function public.import_list(kind text, entries text, apply boolean, file_name text) returns jsonb
language sql set search_path = '' as $$ select bren.import_list(kind, entries::jsonb, apply, file_name) $$;

grant execute on function bren.import_list, public.import_list to authenticated;
