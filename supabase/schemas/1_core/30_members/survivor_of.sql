-- The member that this one has become through links, which is itself if it was never absorbed.
create function bren.survivor_of(p_member_id bigint) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_member bren.members;
begin
  loop
    select * into v_member from bren.members where id = coalesce(v_member.merged_into, p_member_id);
    exit when v_member.merged_into is null;
  end loop;
  return v_member.id;
end $$;
