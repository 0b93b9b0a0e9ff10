create function bren.forbid_change() returns trigger
language plpgsql set search_path = '' as $$
begin
  raise exception '%.% is append-only: correct it with a new row', tg_table_schema, tg_table_name;
end $$;
