create schema probe;

-- Runs a statement as the Data API would, then undoes it. With no role, it runs as the owner.
create function probe.attempt(p_role text, p_user_id uuid, p_statement text) returns jsonb
language plpgsql as $$
declare
  v_rows jsonb;
  v_hint text;
begin
  begin
    perform set_config('request.jwt.claims', jsonb_build_object('sub', p_user_id, 'role', p_role)::text, true);
    perform set_config('role', coalesce(p_role, 'none'), true);
    if p_statement like 'select %' then
      execute format('select jsonb_agg(to_jsonb(found) order by found::text) from (%s) as found',
        p_statement) into v_rows;
    else
      execute p_statement;
    end if;
    raise sqlstate 'UNDO0';
  exception
    when sqlstate 'UNDO0' then
      return jsonb_build_object('rows', coalesce(v_rows, '[]'));
    when others then
      get stacked diagnostics v_hint = pg_exception_hint;
      return jsonb_build_object('rows', '[]'::jsonb, 'state', sqlstate, 'message', sqlerrm, 'hint', v_hint);
  end;
end $$;
