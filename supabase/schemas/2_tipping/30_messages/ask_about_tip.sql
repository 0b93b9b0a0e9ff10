-- The question about a doubtful tip: what it may mean, and the names by which to write its accounts.
create function bren.ask_about_tip(p_sender bren.identities, p_intent jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  if bren.allowance(p_sender.member_id) ->> 'total' = '0' then
    return bren.refusal('no_allowance', p_sender.member_id);
  end if;

  return p_intent - 'unprompted' || jsonb_build_object('kind', 'asked', 'people', (
    select coalesce(jsonb_object_agg(external_id, jsonb_build_object('handle', handle, 'name', display_name)), '{}')
    from bren.identities
    where platform = p_sender.platform and external_id = any (array(
      select jsonb_path_query(p_intent, '$.options[*][*].recipients[*].id') #>> '{}'))));
end $$;
