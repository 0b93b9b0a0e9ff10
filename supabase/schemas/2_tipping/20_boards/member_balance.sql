-- What GET /api/v1/members answers, or null for an unknown account.
create function bren.member_balance(p_platform bren.platform, p_external_id text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object('points', bren.points(member_id, 'received', 'all'),
      'allowance', bren.allowance(member_id))
    from bren.identities where platform = p_platform and external_id = p_external_id);
end $$;
