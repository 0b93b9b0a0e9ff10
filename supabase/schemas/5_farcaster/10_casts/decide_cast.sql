-- Stores a cast's outcome under its hash and queues the reply. Everything but invites and link codes
-- is the core's to decide. The caller has locked the hash and the accounts of the cast's people.
create function bren.decide_cast(p_settings bren.settings, p_request jsonb, p_sender bren.identities) returns void
language plpgsql set search_path = '' as $$
declare
  v_intent jsonb := p_request -> 'intent';
  v_kind text := v_intent ->> 'kind';
  v_fids text[] := array(select jsonb_array_elements_text(v_intent -> 'fids'));
  v_member bren.members;
  v_request jsonb;
  v_refusal text;
  v_lines bren.tip_line[];
  v_undo_ids bigint[];
  v_message bren.messages;
  v_outcome jsonb;
begin
  if v_kind in ('invite', 'link_code') then
    select * into v_member from bren.members where id = p_sender.member_id;
    v_refusal := bren.sender_refusal(p_settings, null, v_member, v_intent);
    v_message := bren.store_message(bren.new_message(null, p_sender, p_request), case
      when v_refusal is not null then bren.refusal(v_refusal, null)
      when v_kind = 'invite' then bren.give_invites(p_sender, v_fids)
      else bren.answer_farcaster_link(p_sender, v_intent ->> 'code')
    end);
  else
    if v_kind = 'tip' and not bren.has_verified_address(p_sender.id) then
      v_intent := '{"kind": "refused", "code": "no_verified_address"}';
    end if;
    -- The steps of bren.receive_message, for a message that is in no chat and whose people are stored already.
    v_request := p_request || jsonb_build_object('intent', v_intent, 'people', '[]'::jsonb);
    v_lines := bren.observe_and_resolve(null, '{}', v_request);
    v_undo_ids := bren.lock_and_release_tips(null, '{}', p_sender, v_lines, v_request);
    -- A prompt keeps the people, because the thanks for a press names them.
    v_message := bren.act_on_message(p_settings, null, p_sender, v_lines, v_undo_ids,
      p_request || jsonb_build_object('intent', v_intent));
    perform bren.retire_prompts(v_message, v_lines, v_intent);
  end if;

  -- A tip made with a button has no cast to reply to.
  if p_request ? 'isDirect' then
    return;
  end if;

  v_outcome := bren.outcome_with_names(v_message);
  -- Nobody called the bot and it is no plain tip, so only someone who could have tipped hears of it.
  if v_intent ? 'unprompted' and (v_outcome ->> 'code' = 'sender_blocked'
    or v_outcome #>> '{allowance,total}' = '0') then
    return;
  end if;

  if v_outcome ->> 'kind' = 'tipped' then
    v_fids := bren.tipped_fids(v_message.id, p_request -> 'people');
  end if;
  perform bren.queue_answer(
    'farcaster', p_sender.external_id, p_sender.external_id,
    jsonb_build_object('outcome', v_outcome, 'hash', v_message.key, 'fids', v_fids));
end $$;
