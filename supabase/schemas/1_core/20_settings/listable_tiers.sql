-- The tiers in which an admin can list an account. The others come with an account on their platform.
create function bren.listable_tiers() returns text[]
language plpgsql stable set search_path = '' as $$
begin
  return array(select name from bren.tiers except select automatic_tier from bren.platforms order by 1);
end $$;
