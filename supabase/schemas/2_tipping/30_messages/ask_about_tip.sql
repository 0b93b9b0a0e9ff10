-- The question about a doubtful tip, with the tips that it may mean.
create function bren.ask_about_tip(p_sender bren.identities, p_intent jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  if bren.allowance(p_sender.member_id) ->> 'total' = '0' then
    return bren.refusal('no_allowance', p_sender.member_id);
  end if;

  return p_intent - 'unprompted' || '{"kind": "asked"}';
end $$;
