-- The wallets that a member's points have gone to, also before a link.
create function bren.assigned_wallets(p_member_id bigint) returns setof text
language sql stable set search_path = '' as $$
  select distinct wallet::text from bren.standing_assignments
  where member_id = any ((select bren.selves_of(p_member_id))::bigint[])
$$;
