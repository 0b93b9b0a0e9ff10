-- Records one partner's event, whole and once. A refusal raises, so it writes nothing and leaves
-- its idempotency key free for the corrected request.
create function bren.receive_partner_event(p_key text, p_request jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_idempotency_key text := p_request ->> 'idempotencyKey';
  v_address text := lower(p_request ->> 'walletAddress');
  v_amount numeric := p_request ->> 'amount';
  v_additional_data jsonb := nullif(p_request -> 'additionalData', 'null');
  v_event text;
  v_key record;
  v_first bren.partner_events;
  v_points integer;
  v_member bren.members;
  v_award_id bigint;
  v_answer jsonb;
begin
  select partner_keys.id, partner_id, revoked_at, name, platform into v_key
  from bren.partner_keys join bren.partners on partners.id = partner_id
  where key_hash = sha256(convert_to(p_key, 'UTF8'));
  if not found then
    perform bren.reject('unknown_key', 'x-api-key: this is not a partner key.');
  elsif v_key.revoked_at is not null then
    perform bren.reject('revoked_key', 'x-api-key: this key has been revoked. Ask an admin for a new one.');
  elsif v_key.platform <> bren.partner_label('platform', p_request ->> 'platform') then
    perform bren.reject('wrong_platform', format('platform: this key is for %s.', v_key.platform));
  end if;
  v_event := bren.partner_label('event', p_request ->> 'event');

  perform bren.pin_membership();
  if v_idempotency_key is not null then
    perform bren.lock_names('partner event', array[v_key.partner_id || ':' || v_idempotency_key]);
    select * into v_first from bren.partner_events
    where partner_id = v_key.partner_id and idempotency_key = v_idempotency_key;
    if found then
      if (v_first.address, v_first.event, v_first.amount, v_first.additional_data)
        is distinct from (v_address, v_event, v_amount, v_additional_data)
      then
        perform bren.reject('idempotency_conflict', 'This idempotency key was used for a different event.');
      end if;
      return jsonb_build_object('answer', v_first.answer, 'isRepeat', true);
    end if;
  end if;

  v_points := bren.event_points(v_event, v_amount);
  perform bren.enforce_partner_caps(v_key.id, v_points);
  perform bren.lock_names('wallet account', array[v_address]);
  v_member.id := coalesce(bren.member_at_address(v_address), (bren.ensure_identity('wallet', v_address)).member_id);
  perform bren.lock_accounts('{}', array[v_member.id]);
  select * into v_member from bren.members where id = v_member.id;
  if v_member.blocked then
    perform bren.reject('member_blocked', 'walletAddress: this member is blocked and cannot earn points.');
  elsif v_points > 0 then
    v_award_id := bren.award_points(v_member.id, 'partner', v_points, v_key.name || ': ' || v_event);
  end if;

  v_answer := jsonb_build_object(
    'userId', v_member.public_id, 'wallet', p_request -> 'walletAddress',
    'pointsEarned', v_points, 'totalPoints', bren.points(v_member.id, 'received', 'all'));
  insert into bren.partner_events (partner_id, key_id, idempotency_key, address, event, amount, additional_data,
    award_id, answer)
  values (v_key.partner_id, v_key.id, v_idempotency_key, v_address, v_event, v_amount, v_additional_data, v_award_id,
    v_answer);
  return jsonb_build_object('answer', v_answer, 'isRepeat', false);
end $$;
