-- Settles a prompt that the caller has locked, and says whether it queued an edit of the question.
-- p_kind is what became of it, unless its key has an outcome by now.
create function bren.close_prompt(p_prompt bren.prompts, p_kind text, p_choice integer default null) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_message bren.messages := bren.prompt_message(p_prompt);
begin
  if v_message.id is null then
    perform bren.store_message(v_message, jsonb_build_object('kind', p_kind));
  end if;
  update bren.prompts set settled_at = bren.now(), choice = p_choice where id = p_prompt.id returning * into p_prompt;
  return bren.queue_prompt_edit(p_prompt);
end $$;
