-- Members, newest first, with these words in a name, handle, id, address or email address.
-- The words are compared as text, so no character in them is a wildcard. "#12" is member 12.
create function public.search_members(
  words text default null, state text default null, tier text default null,
  after_id bigint default null, page_size integer default 25
) returns setof public.admin_members
language plpgsql stable set search_path = '' set plan_cache_mode = force_custom_plan as $$
declare
  v_words text := nullif(lower(trim(words)), '');
begin
  if state not in ('admin', 'blocked', 'hidden') then
    perform bren.reject('bad_state', 'state must be admin, blocked or hidden.');
  elsif page_size is null or page_size not between 1 and 1000 then
    perform bren.reject('bad_page_size', 'page_size must be a whole number from 1 to 1,000.');
  end if;

  return query
  select * from public.admin_members as member
  where (after_id is null or member.id < after_id)
    and (state is null or case state when 'admin' then is_admin when 'blocked' then blocked else hidden end)
    and (search_members.tier is null or member.id in (
      select member_id from bren.identities join bren.account_tiers on identity_id = identities.id
      where account_tiers.tier = search_members.tier))
    and (v_words is null or member.id in (
      select member_id from bren.identities
      where strpos(lower(external_id), v_words) > 0
        or strpos('@' || handle, v_words) > 0
        or strpos(lower(display_name), v_words) > 0
        or platform || ':' || lower(external_id) = v_words
      union all
      select bren.survivor_of(substring(v_words from '^#([0-9]{1,18})$')::bigint)
      union all
      -- A profile's id, or the start of it that stands in for a missing name.
      select id from bren.members
      where v_words ~ '^(member )?[0-9a-f-]{6,36}$'
        and v_words in (public_id::text, 'member ' || left(public_id::text, 6))))
  order by member.id desc
  limit page_size;
end $$;

grant execute on function public.search_members to authenticated;
