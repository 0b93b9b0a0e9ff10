create function bren.standing(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_build_object(
    'received', bren.points(p_member_id, 'received', 'all'),
    'rank', bren.member_rank(p_member_id, 'received', 'all'),
    'receivedThisWeek', bren.points(p_member_id, 'received', 'week'),
    'rankThisWeek', bren.member_rank(p_member_id, 'received', 'week'),
    'given', bren.points(p_member_id, 'given', 'all'));
end $$;
