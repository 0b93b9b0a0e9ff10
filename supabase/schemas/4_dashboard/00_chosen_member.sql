-- The member that a form means, even if it was linked to another after the form was opened.
create function bren.chosen_member(p_member_id bigint) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint := bren.survivor_of(p_member_id);
begin
  if v_member_id is null then
    perform bren.reject('unknown_member', 'There is no such member.');
  end if;
  return v_member_id;
end $$;
