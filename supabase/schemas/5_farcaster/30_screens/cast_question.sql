-- What the question about a cast is now: a CastQuestion of platforms/farcaster/question.ts, or null
-- if there is none. Anybody may read it, and it says no more than the bot's replies do.
create function bren.cast_question(p_id uuid) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_prompt bren.prompts;
  v_message bren.messages;
  v_fids jsonb;
begin
  select * into v_prompt from bren.prompts where id = p_id and platform = 'farcaster';
  if not found then
    return null;
  end if;
  v_message := bren.prompt_message(v_prompt);
  if v_message.id is null and v_prompt.expires_at <= bren.now() then
    v_message.outcome := '{"kind": "expired"}';
  end if;
  v_fids := to_jsonb(array[v_prompt.request ->> 'senderId']
    || bren.tipped_fids(v_message.id, v_prompt.request -> 'people'));
  return jsonb_build_object(
    'outcome', bren.outcome_with_names(v_message), 'fids', v_fids, 'names', bren.farcaster_names(v_fids));
end $$;
