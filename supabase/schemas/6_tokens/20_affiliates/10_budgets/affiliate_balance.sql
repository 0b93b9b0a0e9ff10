create function bren.affiliate_balance() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_affiliate_id uuid := bren.own_affiliate_id(v_member_id);
begin
  return (
    select jsonb_build_object(
      'status', status,
      'weekly_allocation', budgets.weekly_allocation::text,
      'available', available::text,
      'reserved', budgets.reserved::text,
      'redeemed_this_week', budgets.redeemed::text,
      'resets_at', bren.iso_time(bren.period_end('week')))
    from bren.budgets join bren.affiliates on id = affiliate_id where affiliate_id = v_affiliate_id);
end $$;

create function public.affiliate_balance() returns jsonb
language sql set search_path = '' as $$ select bren.affiliate_balance() $$;

grant execute on function bren.affiliate_balance, public.affiliate_balance to authenticated;
