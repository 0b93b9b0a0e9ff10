-- What it takes to show an amount to a person. Null until a token is configured.
create function bren.token_units() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (select jsonb_build_object('symbol', symbol, 'decimals', decimals) from bren.token);
end $$;
