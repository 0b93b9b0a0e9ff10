-- The answer to a command, as it is stored. bren.outcome_with_names adds a leaderboard's entries.
create function bren.answer_question(p_topic text, p_sender bren.identities) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := p_sender.member_id;
begin
  if v_member_id is null and p_topic in ('balance', 'allowance', 'points', 'link') then
    return bren.refusal('anonymous_sender', null);
  end if;

  return case p_topic
    when 'balance' then bren.answer_question('allowance', p_sender) || bren.answer_question('points', p_sender)
    when 'allowance' then jsonb_build_object(
      'allowance', bren.allowance(v_member_id),
      'blocked', (select blocked from bren.members where id = v_member_id),
      -- For each handle, the sum that waits for it and the latest of its tips.
      'heldTips', array(
        select jsonb_build_object('tipId', max(id), 'amount', sum(amount)) from bren.tips
        where sender_id = v_member_id and status = 'held' and held_until > bren.now()
        group by held_for order by max(id) desc limit 10))
    when 'points' then jsonb_build_object(
      'points', bren.points(v_member_id, 'received', 'all'),
      'thisWeek', bren.points(v_member_id, 'received', 'week'),
      'rank', bren.member_rank(v_member_id, 'received', 'all'))
    when 'link' then jsonb_build_object('identityId', p_sender.id::text)
    else '{}'
  end || jsonb_build_object('kind', p_topic);
end $$;
