-- One trimmed field of a campaign's form, which must match the pattern as a whole. Null if it is blank and may be.
create function bren.campaign_field(
  p_fields jsonb, p_name text, p_pattern text, p_advice text, p_is_required boolean default true
) returns text
language plpgsql set search_path = '' as $$
declare
  v_text text := nullif(btrim(p_fields ->> p_name, E' \t\r\n'), '');
begin
  if coalesce(v_text !~ ('^(?:' || p_pattern || ')$'), p_is_required) then
    perform bren.reject('bad_' || p_name, p_advice);
  end if;
  return v_text;
end $$;

create function bren.campaign_address(p_fields jsonb, p_name text, p_is_required boolean default true) returns text
language sql set search_path = '' as $$
  select lower(bren.campaign_field(
    p_fields, p_name, '0x(?!0{40})[0-9a-fA-F]{40}',
    'An address is 0x and 40 hexadecimal digits, not all zero.', p_is_required));
$$;

create function bren.campaign_number(p_fields jsonb, p_name text, p_advice text, p_is_required boolean default true)
returns bigint
language sql set search_path = '' as $$
  select bren.campaign_field(p_fields, p_name, '[1-9][0-9]{0,11}', p_advice, p_is_required)::bigint;
$$;

-- Frames allow a link 256 bytes, and Mini Apps take no IP address.
create function bren.is_campaign_url(p_url text) returns boolean
language sql immutable set search_path = '' as $$
  select length(p_url) <= 250 and p_url collate "C" ~ '^https://([A-Za-z0-9-]+\.)+[A-Za-z][A-Za-z0-9-]+([/?#][!-~]*)?$';
$$;

create function bren.require_campaign_picture(p_url text, p_field text, p_which text) returns text
language plpgsql set search_path = '' as $$
begin
  if not (bren.is_campaign_url(p_url)
    or (length(p_url) <= 250 and p_url collate "C" ~ '^ipfs://[A-Za-z0-9]{46,}(/(?!\.)[A-Za-z0-9._~-]+)*$'))
  then
    perform bren.reject('bad_' || p_field, format(
      '%s must be an address such as https://example.org/one.png or ipfs://CID, of up to 250 plain characters.',
      p_which));
  elsif p_url ~* '\.svg([?#]|$)' then
    perform bren.reject('bad_' || p_field,
      format('%s is an SVG, which clients do not show. Use a PNG, JPEG or GIF.', p_which));
  end if;
  return p_url;
end $$;

-- The lines of a field that are not blank, trimmed and numbered from 1.
create function bren.campaign_lines(p_text text) returns table (line text, place bigint)
language sql immutable set search_path = '' as $$
  select found[1], place from regexp_matches(p_text, '\S(?:[^\r\n]*\S)?', 'g') with ordinality as lines (found, place);
$$;

create function bren.campaign_flag(p_fields jsonb, p_name text) returns boolean
language sql set search_path = '' as $$
  select coalesce(bren.campaign_field(p_fields, p_name, 'on|true|false', 'That must be true or false.', false)::boolean,
    false);
$$;
