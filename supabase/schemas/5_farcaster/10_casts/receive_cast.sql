-- Records one cast, or stores it until its sender has been checked. p_request is a CastRequest of
-- platforms/farcaster/webhook/request.ts. Locks are taken in the order of 1_core/10_base/locks.sql.
create function bren.receive_cast(p_request jsonb, p_settings_version integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_key text := p_request ->> 'key';
  v_sent_at timestamptz := least((p_request ->> 'sentAt')::timestamptz, bren.now());
  v_settings bren.settings;
  v_receipt jsonb;
  v_sender bren.identities;
  v_allowance jsonb;
  v_cast bren.waiting_casts;
begin
  select * into v_settings from bren.settings;
  v_receipt := bren.admit_message(v_settings, p_settings_version, p_request);
  if v_receipt is not null then
    return v_receipt - '{outcome,repeated}'::text[];
  end if;

  perform bren.observe_farcaster_users(p_request -> 'people', v_sent_at);
  if p_request #>> '{intent,kind}' = 'none' then
    return jsonb_build_object('queued', false);
  end if;
  select * into strict v_sender from bren.identities
  where platform = 'farcaster' and external_id = p_request ->> 'senderId';
  v_allowance := bren.allowance(v_sender.member_id);

  -- A cast that is already waiting keeps its place, and what it was first read as.
  select * into v_cast from bren.waiting_casts where key = v_key;
  if not found then
    v_cast := bren.new_waiting_cast(p_request, v_sent_at, v_sender, v_allowance);
  end if;

  if bren.cast_must_wait(v_cast, v_sender, v_allowance) then
    insert into bren.waiting_casts (key, sender_identity_id, request, sent_at, cost, needs_answers_since)
    values (v_key, v_sender.id, v_cast.request, v_cast.sent_at, v_cast.cost, v_cast.needs_answers_since)
    on conflict (key) do nothing;
    return jsonb_build_object('queued', false, 'waiting', true);
  end if;

  if v_cast.id is not null then
    delete from bren.waiting_casts where id = v_cast.id;
  end if;
  perform bren.decide_cast(v_settings, v_cast.request, v_sender);
  return jsonb_build_object('queued', true);
end $$;
