-- A time for JSON, the same whatever zone the connection is in.
create function bren.iso_time(p_time timestamptz) returns text
language plpgsql stable set search_path = '' as $$
begin
  return to_char(p_time at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');
end $$;
