-- The member that a form means, even if it was linked to another after the form was opened.
create function bren.chosen_member(p_member_id bigint) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint := bren.heir_of(p_member_id);
begin
  if v_member_id is null then
    perform bren.reject('unknown_member', 'There is no such member.');
  end if;
  return v_member_id;
end $$;

-- For the audit log, which keeps the name that the member had at the time.
create function bren.member_details(p_member_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('member_id', p_member_id, 'member', bren.member_name(p_member_id))
$$;

create function bren.checked_reason(p_reason text) returns text
language plpgsql set search_path = '' as $$
declare
  v_reason text := regexp_replace(coalesce(p_reason, ''), '^\s+|\s+$', '', 'g');
begin
  if length(v_reason) not between 1 and 500 then
    perform bren.reject('bad_reason', 'Give a reason, of at most 500 characters.');
  end if;
  return v_reason;
end $$;
