-- Gives every line of a tip or none, and returns p_message as stored, with its outcome. Every rule
-- about giving is checked here, against the allowance of this moment, so nothing else need come first
-- but the locks: the caller has pinned membership, and has locked the message's key and found it unused.
-- p_intent is a tip's Intent, of which the recipients are already resolved as p_lines.
create function bren.give_tips(
  p_settings bren.settings, p_message bren.messages, p_chat bren.chats, p_sender_id bigint, p_lines bren.tip_line[],
  p_intent jsonb
) returns bren.messages
language plpgsql set search_path = '' as $$
declare
  v_sender bren.members;
  v_refusal text;
  v_allowance jsonb;
  v_line bren.tip_line;
  v_needed bigint := 0;
  v_is_any_held boolean := false;
  v_outcome jsonb;
begin
  -- The sender's other tips wait here, so each sees what the one before it spent.
  select * into v_sender from bren.members where id = p_sender_id for no key update;
  v_refusal := bren.sender_refusal(p_settings, p_chat, v_sender, p_intent);
  if v_refusal is not null then
    return bren.store_message(p_message, bren.refusal(v_refusal, p_sender_id));
  end if;

  foreach v_line in array p_lines loop
    v_needed := v_needed + v_line.amount;
    v_is_any_held := v_is_any_held or v_line.held_for is not null;
  end loop;
  if cardinality(p_lines) > 1 then
    -- One line for each recipient. A sum past the largest allowance is refused below.
    p_lines := array(
      select (least(sum(amount), 2e9), member_id, held_for, min(refusal))::bren.tip_line
      from unnest(p_lines) with ordinality group by member_id, held_for order by min(ordinality));
  end if;

  v_allowance := bren.allowance_under(p_settings, bren.now(), p_sender_id);
  v_refusal := coalesce(bren.recipients_refusal(p_sender_id, p_lines), case
    -- A reaction has no room for a hashtag.
    when p_settings.value_required and p_intent ->> 'value' is null
      and p_intent ->> 'via' = 'text' then 'value_required'
    when (v_allowance ->> 'total')::integer = 0 then 'no_allowance'
    when v_needed > (v_allowance ->> 'remaining')::integer then 'over_allowance'
  end);
  if v_refusal is not null then
    return bren.store_message(p_message,
      bren.refusal(v_refusal, p_sender_id) || jsonb_build_object('needed', v_needed));
  end if;

  v_outcome := jsonb_build_object(
    'kind', 'tipped', 'value', p_intent ->> 'value',
    'allowance', v_allowance || jsonb_build_object('remaining', (v_allowance ->> 'remaining')::integer - v_needed));
  if p_chat.is_private and v_is_any_held then
    v_outcome := v_outcome || '{"inPrivate": true}';
  end if;
  p_message := bren.store_message(p_message, v_outcome);
  perform bren.record_tips(p_settings, p_message, p_sender_id, p_lines,
    p_intent ->> 'value', (v_allowance ->> 'total')::integer);
  return p_message;
end $$;
