-- A link passes a block on, so a blocked member could otherwise block others, admins included.
create function bren.refuse_blocked_link(p_other_member_id bigint) returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (select from bren.members where id in (bren.current_member_id(), p_other_member_id) and blocked) then
    perform bren.reject('blocked', 'One of these accounts is blocked, so they cannot be linked. Ask an admin.');
  end if;
end $$;
