create function bren.refusal(p_code text, p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_build_object(
    'kind', 'refused', 'code', p_code,
    'allowance', case when p_member_id is not null then bren.allowance(p_member_id) end);
end $$;
