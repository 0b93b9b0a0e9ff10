-- The first statement of a long report. That reads one snapshot, so it need not hold membership
-- still, which would keep a link waiting and every tip behind the link.
create function bren.require_admin_to_read() returns void
language plpgsql stable set search_path = '' as $$
begin
  if not bren.is_admin() then
    raise insufficient_privilege using message = 'Only an admin can do this.', hint = 'not_admin';
  end if;
end $$;

-- The first statement of every other admin's function.
create function bren.require_admin() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  perform bren.require_admin_to_read();
  return v_member_id;
end $$;
