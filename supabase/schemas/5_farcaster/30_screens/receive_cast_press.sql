-- bren.receive_press, under the rules of a cast. Where the same tip would wait if it were typed, the
-- question stays open, and the result says how recent the answers to its sender's checks must be.
create function bren.receive_cast_press(p_press jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_fid text := p_press ->> 'accountId';
  v_sender bren.identities;
  v_prompt bren.prompts;
  v_awards jsonb;
  v_allowance jsonb;
  v_cast bren.waiting_casts;
  v_receipt jsonb;
begin
  perform bren.pin_membership();
  perform bren.lock_names('farcaster account', array[v_fid]);
  select * into v_sender from bren.identities where platform = 'farcaster' and external_id = v_fid;
  select * into v_prompt from bren.prompts
  where id = (p_press ->> 'promptId')::uuid and sender_identity_id = v_sender.id;

  v_awards := v_prompt.request #> array['intent', 'options', p_press ->> 'choice'];
  if v_awards is not null and v_prompt.settled_at is null and v_prompt.expires_at > bren.now() then
    v_allowance := bren.allowance(v_sender.member_id);
    v_cast := bren.new_waiting_cast(
      jsonb_build_object('intent', jsonb_build_object('kind', 'tip', 'awards', v_awards)),
      bren.now(), v_sender, v_allowance);
    if bren.cast_must_wait(v_cast, v_sender, v_allowance) then
      return jsonb_build_object(
        'outcome', jsonb_build_object('kind', 'waiting', 'maxAge', bren.now() - v_cast.needs_answers_since),
        'queued', false);
    end if;
  end if;

  v_receipt := bren.receive_press(p_press,
    case when not bren.has_verified_address(v_sender.id) then 'no_verified_address' end);
  if v_receipt #>> '{outcome,kind}' <> 'tipped' or v_receipt ? 'repeated' then
    return v_receipt;
  end if;
  perform bren.queue_answer('farcaster', v_fid, v_fid, jsonb_build_object(
    'outcome', v_receipt -> 'outcome', 'hash', v_prompt.key, 'isAfterQuestion', true,
    'fids', bren.tipped_fids((bren.prompt_message(v_prompt)).id, v_prompt.request -> 'people')));
  return v_receipt || '{"queued": true}';
end $$;
