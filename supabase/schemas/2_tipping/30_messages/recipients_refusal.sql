-- Why these recipients cannot be tipped by this sender, as a refusal's code, or null if they can.
-- p_lines has one line for each recipient.
create function bren.recipients_refusal(p_sender_id bigint, p_lines bren.tip_line[]) returns text
language plpgsql stable set search_path = '' as $$
declare
  v_line bren.tip_line;
  v_refusal text;
  v_is_to_self boolean := false;
  v_is_to_blocked boolean := false;
begin
  foreach v_line in array p_lines loop
    v_refusal := least(v_refusal, v_line.refusal);
    v_is_to_self := v_is_to_self or v_line.member_id = p_sender_id;
    perform from bren.members where id = v_line.member_id and blocked;
    v_is_to_blocked := v_is_to_blocked or found;
  end loop;
  return case
    when v_refusal is not null then v_refusal
    when v_is_to_self then 'self_tip'
    when cardinality(p_lines) > bren.max_recipients() then 'too_many_recipients'
    when v_is_to_blocked then 'recipient_blocked'
  end;
end $$;
