-- Reads an amount of the token's smallest unit. p_name says which, in the refusal.
create function bren.read_token_amount(p_text text, p_name text) returns numeric
language plpgsql set search_path = '' as $$
begin
  if p_text is null or p_text !~ '^[0123456789]+$' or p_text !~ '[^0]' then
    perform bren.reject('bad_amount', format(
      '%s must be a whole number above zero, in the token''s smallest unit, and not %s.',
      p_name, coalesce(to_jsonb(left(p_text, 30))::text, 'null')));
  end if;
  if length(p_text) > 78 or left(p_text, 78)::numeric >= 2::numeric ^ 256 then
    perform bren.reject('bad_amount', format('%s is more than a token can hold (uint256).', p_name));
  end if;
  return p_text::numeric;
end $$;

-- Trims a person's text, and refuses it when it is blank or too long.
create function bren.read_affiliate_text(p_text text, p_name text, p_max_length integer) returns text
language plpgsql set search_path = '' as $$
declare
  v_text text := btrim(p_text, E' \t\r\n');
begin
  if coalesce(length(v_text), 0) not between 1 and p_max_length then
    perform bren.reject('bad_' || p_name, format(
      'The %s must be 1 to %s characters long.', replace(p_name, '_', ' '), p_max_length));
  end if;
  return v_text;
end $$;
