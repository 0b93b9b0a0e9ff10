-- The tag of the code that a payout is for, which its transaction carries. Null for a badge.
create function bren.payout_tag(p_payout_id bigint) returns text
language plpgsql stable set search_path = '' as $$
begin
  return (select bren.code_tag(coalesce(first_code, code)) from bren.codes where payout_id = p_payout_id);
end $$;
