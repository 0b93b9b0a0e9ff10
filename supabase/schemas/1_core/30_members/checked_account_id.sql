-- An account's id as its platform sends it. A typo would otherwise list an account that never comes.
create function bren.checked_account_id(p_platform text, p_external_id text) returns text
language plpgsql set search_path = '' as $$
declare
  v_platform bren.platforms;
  v_id text;
begin
  select * into v_platform from bren.platforms where name::text = p_platform;
  if not found then
    perform bren.reject('bad_platform', format('The platform must be %s.',
      bren.choices_in_words(array(select name::text from bren.platforms order by platforms.name))));
  end if;

  v_id := case when v_platform.ids_are_upper_case then upper(trim(p_external_id)) else lower(trim(p_external_id)) end;
  if v_id is null or v_id !~ v_platform.id_pattern then
    perform bren.reject('bad_external_id', v_platform.id_help);
  end if;
  return v_id;
end $$;
