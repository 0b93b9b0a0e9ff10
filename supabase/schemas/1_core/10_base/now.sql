-- The only clock. Tests move it by replacing this function, which only its owner can do.
create function bren.now() returns timestamptz
language plpgsql stable set search_path = '' as $$
begin
  return now();
end $$;

grant execute on function bren.now to anon, authenticated;
