-- Adds points that come from no allowance. A negative amount corrects an earlier award.
-- The caller has pinned membership since before it looked the member up.
create function bren.award_points(p_member_id bigint, p_source text, p_amount integer, p_reason text)
returns bigint
language plpgsql set search_path = '' as $$
declare
  v_award_id bigint;
begin
  perform bren.lock_accounts('{}', array[p_member_id]);
  if p_amount < 0 and -p_amount > (select coalesce(sum(amount), 0) from bren.awards where member_id = p_member_id) then
    perform bren.reject('more_than_awarded',
      'That takes away more than this member was awarded. To take back a tip, void it.');
  end if;

  insert into bren.awards (member_id, source, amount, reason) values (p_member_id, p_source, p_amount, p_reason)
  returning id into v_award_id;
  insert into bren.ledger (kind, award_id, receiver_id, amount, day)
  values ('award', v_award_id, p_member_id, p_amount, bren.today());
  return v_award_id;
end $$;
