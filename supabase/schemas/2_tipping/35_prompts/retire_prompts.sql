-- Somebody who is asked may type the tip instead of pressing. So a typed tip that was paid settles its
-- sender's open questions about any of the same recipients, and says whether that queued an edit.
-- The caller has locked the sender, as a press does, so a press comes wholly before or after it.
create function bren.retire_prompts(p_message bren.messages, p_lines bren.tip_line[], p_intent jsonb) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_prompt bren.prompts;
  v_queued boolean := false;
begin
  if p_message.outcome ->> 'kind' <> 'tipped' or p_intent ->> 'via' <> 'text' then
    return false;
  end if;
  for v_prompt in
    select * from bren.prompts where sender_identity_id = p_message.sender_identity_id and settled_at is null
    order by id for no key update
  loop
    if v_prompt.expires_at > bren.now() and exists (
      select from generate_series(0, jsonb_array_length(v_prompt.request #> '{intent,options}') - 1) as choice,
        unnest(bren.option_lines(v_prompt, bren.prompt_chat(v_prompt), choice)) as offered, unnest(p_lines) as paid
      where offered.member_id = paid.member_id or offered.held_for = paid.held_for
        -- A name is held in one chat and known in another.
        or exists (select from bren.identities where platform = v_prompt.platform
          and (handle, member_id) in ((offered.held_for, paid.member_id), (paid.held_for, offered.member_id))))
    then
      v_queued := bren.close_prompt(v_prompt, 'replaced') or v_queued;
    end if;
  end loop;
  return v_queued;
end $$;
