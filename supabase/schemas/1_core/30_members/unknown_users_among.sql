-- The ids, among these people, that neither the message nor an earlier one has put a name to.
create function bren.unknown_users_among(p_platform bren.platform, p_people jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select person.id from jsonb_to_recordset(p_people) as person (id text, name text)
    where person.name is null and not exists (
      select from bren.identities
      where platform = p_platform and external_id = person.id and display_name is not null and not deactivated));
end $$;
