-- One change to who may act as an admin at a time, by someone who still may when their turn comes.
create function bren.lock_admins() returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_names('role', array['admin']);
  perform bren.require_admin_to_read();
end $$;

-- The caller holds bren.lock_admins().
create function bren.refuse_last_admin(p_member_id bigint) returns void
language plpgsql set search_path = '' as $$
begin
  if bren.is_last_admin(p_member_id) then
    perform bren.reject('last_admin', 'This is the last admin. Make someone else an admin first.');
  end if;
end $$;
