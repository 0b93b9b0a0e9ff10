-- Queues the edit of a question that is both shown and settled, and says whether it did. Edits are a
-- service of their own: they take no turn from a chat's replies, and an older worker leaves them alone.
create function bren.queue_prompt_edit(p_prompt bren.prompts) returns boolean
language plpgsql set search_path = '' as $$
begin
  if p_prompt.shown_as is null or p_prompt.settled_at is null then
    return false;
  end if;
  perform bren.queue_answer(
    p_prompt.platform || '_edits', p_prompt.shown_as ->> 'lane', p_prompt.request ->> 'senderId',
    jsonb_build_object(
      'outcome', bren.outcome_with_names(bren.prompt_message(p_prompt)), 'target', p_prompt.shown_as -> 'target'));
  return true;
end $$;
