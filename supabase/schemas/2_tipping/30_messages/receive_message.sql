-- Records one message from any platform, whole and once. p_request is a MessageRequest and the
-- result a Receipt, both in shared/messages/.
create function bren.receive_message(p_request jsonb, p_settings_version integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_decision bren.decision := bren.decide_message(p_request, p_settings_version);
begin
  if (v_decision.message).id is not null then
    perform bren.record_decisions(array[v_decision]);
  end if;
  return v_decision.receipt;
end $$;
