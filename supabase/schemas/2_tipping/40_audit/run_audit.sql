-- Runs every function that returns audit findings. Being stable, they all see one snapshot, so the
-- audit can run while tips arrive.
create function bren.run_audit(p_examples integer) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_function regproc;
  v_check text;
  v_result jsonb;
  v_checks jsonb := '[]';
begin
  for v_function, v_check in
    select oid, substr(proname, length('audit_') + 1) from pg_catalog.pg_proc
    where prorettype = 'bren.audit_finding'::regtype order by proname
  loop
    execute format(
      $query$
        select jsonb_build_object(
          'differences', count(*),
          'examples', coalesce(jsonb_agg(to_jsonb(finding) - 'ordinality') filter (where ordinality <= $1), '[]'))
        from %s() with ordinality as finding
      $query$, v_function)
    into v_result using p_examples;
    v_checks := v_checks || (v_result || jsonb_build_object('name', v_check));
  end loop;
  return jsonb_build_object('entries', (select count(*) from bren.ledger), 'checks', v_checks);
end $$;
