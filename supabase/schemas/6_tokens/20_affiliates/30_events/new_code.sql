-- 16 characters of Crockford's base 32, so 80 bits. shared/codes/code.ts reads them back.
create function bren.new_code() returns text
language plpgsql set search_path = '' as $$
declare
  v_bytes bytea := extensions.gen_random_bytes(16);
begin
  return (
    select string_agg(substr('0123456789ABCDEFGHJKMNPQRSTVWXYZ', get_byte(v_bytes, place) % 32 + 1, 1), '')
    from generate_series(0, 15) as place);
end $$;
