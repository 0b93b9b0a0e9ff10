-- A stored outcome as receipts and outbox payloads carry it: an Outcome of shared/messages/outcome.ts.
-- What is stored has a kind or a code, figures and ids. Names and leaderboards are read here, as they are now.
--   stored    {"kind": "tipped", "value": null, "allowance": {...}}
--   returned  the same, with "tips": [{"name": "ana", "amount": 10, "held": false}]
-- Older rows were stored with their names, and are returned as they are.
create function bren.outcome_with_names(p_message bren.messages) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_outcome jsonb := p_message.outcome;
  v_kind text := v_outcome ->> 'kind';
begin
  if v_kind = 'tipped' and not v_outcome ? 'tips' then
    return v_outcome || jsonb_build_object('tips', array(
      select jsonb_build_object(
        'name', coalesce(held_for, bren.member_name(recipient_id)), 'amount', amount, 'held', held_for is not null)
      from bren.tips where message_id = p_message.id order by id));

  elsif v_kind = 'asked' and not v_outcome ? 'people' then
    return v_outcome || jsonb_build_object('people', (
      select coalesce(jsonb_object_agg(external_id, jsonb_build_object('handle', handle, 'name', display_name)), '{}')
      from bren.identities
      where platform = p_message.platform and external_id = any (array(
        select jsonb_path_query(v_outcome, '$.options[*][*].recipients[*].id') #>> '{}'))));

  elsif v_kind = 'leaderboard' and not v_outcome ? 'week' then
    return v_outcome || jsonb_build_object(
      'week', bren.leaderboard('week', 'received', null, null, 10, null) -> 'entries',
      'allTime', bren.leaderboard('all', 'received', null, null, 3, null) -> 'entries');

  elsif v_outcome ? 'heldTips' then
    return v_outcome - 'heldTips' || jsonb_build_object('held', array(
      select jsonb_build_object(
        'name', (select held_for from bren.tips where id = (held ->> 'tipId')::bigint), 'amount', held -> 'amount')
      from jsonb_array_elements(v_outcome -> 'heldTips') as held));
  end if;
  return v_outcome;
end $$;
