-- Like every batch of an import it keeps all other writers out, which stands in for a lock on each
-- account and member. Tips that arrive meanwhile wait for the one batch.
create function bren.import_people(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  v_person bren.imported_person;
  v_row bren.imported_rows;
  v_is_new boolean;
begin
  perform bren.lock_membership();
  for v_person in select * from jsonb_populate_recordset(null::bren.imported_person, p_rows) loop
    select * into v_row from bren.imported_rows where source = v_person.source and id = v_person.id;
    v_is_new := not found;
    if v_is_new then
      select member, fate into v_row.member_id, v_row.fate from bren.import_person(v_person);
      insert into bren.imported_rows (source, id, fate, member_id)
      values (v_person.source, v_person.id, v_row.fate, v_row.member_id);
    end if;
    return next (v_person.source, v_person.id, v_row.fate, 0, v_is_new)::bren.import_verdict;
  end loop;
end $$;
