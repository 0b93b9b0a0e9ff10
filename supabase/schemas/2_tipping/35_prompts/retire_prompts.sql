-- Whom these lines are meant for. A name may be held in one chat and paid in another, so it stands for its owner.
create function bren.meant_by(p_platform bren.platform, p_lines bren.tip_line[]) returns text[]
language sql stable set search_path = '' as $$
  select array(
    select coalesce(coalesce(line.member_id, identities.member_id)::text, '@' || held_for)
    from unnest(p_lines) as line
    left join bren.identities on platform = p_platform and handle = held_for)
$$;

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
    for no key update
  loop
    if v_prompt.expires_at > bren.now() and exists (
      select from generate_series(0, jsonb_array_length(v_prompt.request #> '{intent,options}') - 1) as choice
      where bren.meant_by(v_prompt.platform, p_lines)
        && bren.meant_by(v_prompt.platform, bren.option_lines(v_prompt, null, choice)))
    then
      v_queued := bren.close_prompt(v_prompt, 'replaced') or v_queued;
    end if;
  end loop;
  return v_queued;
end $$;
