-- Stores a cast's outcome under its hash and queues the reply. Everything but invites and link codes
-- is the core's to decide. The caller has locked the hash and the accounts of the cast's people.
create function bren.decide_cast(p_request jsonb, p_sender bren.identities) returns void
language plpgsql set search_path = '' as $$
declare
  v_key text := p_request ->> 'key';
  v_intent jsonb := p_request -> 'intent';
  v_kind text := v_intent ->> 'kind';
  v_fids text[] := array(select jsonb_array_elements_text(v_intent -> 'fids'));
  v_outcome jsonb;
begin
  if v_kind in ('invite', 'link_code') then
    v_outcome := case
      when (select blocked from bren.members where id = p_sender.member_id) then bren.refusal('sender_blocked', null)
      when v_kind = 'invite' then bren.give_invites(p_sender, v_fids)
      else bren.claim_farcaster_link(p_sender, v_intent ->> 'code')
    end;
    insert into bren.messages (platform, key, sender_identity_id, text, outcome)
    values ('farcaster', v_key, p_sender.id, p_request ->> 'text', v_outcome);
  else
    if v_kind = 'tip' and not bren.has_verified_address(p_sender.id) then
      v_intent := '{"kind": "refused", "code": "no_verified_address"}';
    end if;
    -- The text has been read already, so a change of settings just now is no reason to give up.
    while v_outcome is null loop
      v_outcome := bren.receive_message(
        p_request || jsonb_build_object('intent', v_intent, 'people', '[]'::jsonb, 'reply', '{"silentOn": ["everything"]}'::jsonb),
        (select version from bren.settings)) -> 'outcome';
    end loop;
  end if;

  -- A tip made with a button has no cast to reply to.
  if p_request ? 'isDirect' then
    return;
  end if;

  -- Nobody called the bot and it is no plain tip, so only someone who could have tipped hears of it.
  if v_intent ? 'unprompted' and (v_outcome ->> 'code' = 'sender_blocked' or v_outcome #>> '{allowance,total}' = '0') then
    return;
  end if;

  -- An outcome names members, whose names may come from another platform. The reply names these accounts.
  if v_outcome ->> 'kind' = 'tipped' then
    v_fids := array(
      select (
        select min(external_id) from bren.identities
        where member_id = recipient_id and platform = 'farcaster'
          and p_request -> 'people' @> jsonb_build_array(jsonb_build_object('id', external_id)))
      from bren.tips
      where message_id = (select id from bren.messages where platform = 'farcaster' and key = v_key)
      order by id);
  end if;
  perform bren.queue_answer(
    'farcaster', p_sender.external_id, p_sender.external_id,
    jsonb_build_object('outcome', v_outcome, 'hash', v_key, 'fids', v_fids));
end $$;
