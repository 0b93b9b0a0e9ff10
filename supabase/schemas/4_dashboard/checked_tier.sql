-- The tier that an admin typed, which must be one that admins can give. Null stays null.
create function bren.checked_tier(p_tier text) returns text
language plpgsql set search_path = '' as $$
declare
  v_tier text := upper(trim(p_tier));
  v_listable text[] := bren.listable_tiers();
begin
  if v_tier <> all (v_listable) then
    perform bren.reject('bad_tier', format('The tier must be one of %s.', array_to_string(v_listable, ', ')));
  end if;
  return v_tier;
end $$;
