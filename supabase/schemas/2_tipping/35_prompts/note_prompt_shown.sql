-- Remembers where a question was sent, for its edit. It may have been settled while it was on its way.
create function bren.note_prompt_shown(p_id uuid, p_lane text, p_target jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_prompt bren.prompts;
begin
  update bren.prompts set shown_as = jsonb_build_object('lane', p_lane, 'target', p_target) where id = p_id
  returning * into v_prompt;
  perform bren.queue_prompt_edit(v_prompt);
end $$;
