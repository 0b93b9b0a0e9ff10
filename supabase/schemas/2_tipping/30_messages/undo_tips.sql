-- The tips of a member's last tipping message, whatever has become of them.
create function bren.last_tips(p_member_id bigint) returns bigint[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select id from bren.tips where message_id = (
      -- A row comparison keeps the planner on the sender's index, however old that tip is.
      select message_id from bren.tips
      where (sender_id, id) > (p_member_id, 0) and sender_id <= p_member_id
      order by sender_id desc, id desc limit 1));
end $$;

-- The caller has locked the tips with bren.lock_accounts.
create function bren.undo_tips(p_member_id bigint, p_tip_ids bigint[]) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_recorded_at timestamptz;
  v_points bigint;
begin
  select min(recorded_at) into v_recorded_at from bren.tips where id = any (p_tip_ids) and status in ('paid', 'held');
  if v_recorded_at is null then
    return bren.refusal('nothing_to_undo', p_member_id);
  elsif bren.now() > v_recorded_at + bren.undo_window() then
    return bren.refusal('undo_too_late', p_member_id);
  end if;

  v_points := bren.reverse_tips(p_tip_ids, 'undone', null);
  return jsonb_build_object('kind', 'undone', 'points', v_points, 'allowance', bren.allowance(p_member_id));
end $$;
