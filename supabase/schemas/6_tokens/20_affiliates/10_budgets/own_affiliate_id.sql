-- The member's budget, suspended or not.
create function bren.own_affiliate_id(p_member_id bigint) returns uuid
language plpgsql stable set search_path = '' as $$
declare
  v_affiliate_id uuid := (select id from bren.affiliates where member_id = p_member_id and week is not null);
begin
  if v_affiliate_id is null then
    raise insufficient_privilege using message = 'Only an approved affiliate can do this.', hint = 'not_affiliate';
  end if;
  return v_affiliate_id;
end $$;
