-- The name that anyone may see: never an email address or a platform's id.
create function bren.member_name(p_member_id bigint) returns text
language plpgsql stable set search_path = '' as $$
declare
  v_label text;
begin
  select coalesce(handle, display_name) into v_label from bren.identities
  where member_id = p_member_id and not bren.is_blank(coalesce(handle, display_name))
  order by handle is null, deactivated, id limit 1;
  if found then
    return v_label;
  end if;
  return coalesce(
    (select left(external_id, 6) || '…' || right(external_id, 4) from bren.identities
     where member_id = p_member_id and platform = 'wallet' order by id limit 1),
    (select 'Member ' || left(public_id::text, 6) from bren.members where id = p_member_id));
end $$;
