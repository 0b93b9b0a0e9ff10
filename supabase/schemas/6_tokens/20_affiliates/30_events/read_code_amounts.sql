create function bren.read_code_amounts(p_amounts text[]) returns numeric[]
language plpgsql set search_path = '' as $$
begin
  if p_amounts is null or array_ndims(p_amounts) > 1 then
    perform bren.reject('bad_amounts', 'amounts must be a list of strings, one for each code.');
  elsif cardinality(p_amounts) not between 1 and 10000 then
    perform bren.reject('bad_amounts', format(
      'An event has 1 to 10,000 codes, and amounts lists %s.', cardinality(p_amounts)));
  end if;
  return array(
    select bren.read_token_amount(amount, format('amounts[%s] (code %s)', number - 1, number))
    from unnest(p_amounts) with ordinality as listed (amount, number) order by number);
end $$;
