-- Yes approves, changes the allocation or lifts a suspension. No rejects an applicant or suspends an
-- affiliate, and ignores the allocation. Repeating a decision changes nothing and tells nobody.
create function bren.review_affiliate(p_affiliate_id uuid, p_approve boolean, p_weekly_allocation text, p_reason text)
returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_before bren.affiliates;
  v_after bren.affiliates;
begin
  perform bren.lock_budget(p_affiliate_id);
  select * into v_before from bren.affiliates where id = p_affiliate_id and status <> 'merged';
  if not found then
    perform bren.reject('unknown_affiliate', 'There is no such application or affiliate.');
  elsif p_approve is null then
    perform bren.reject('bad_approve', 'approve must be true or false.');
  end if;

  v_after := v_before;
  v_after.decision_reason := case when p_reason ~ '\S' then bren.read_affiliate_text(p_reason, 'reason', 500) end;
  if p_approve then
    v_after.status := 'approved';
    v_after.weekly_allocation := bren.read_token_amount(p_weekly_allocation, 'weekly_allocation');
    v_after.week := coalesce(v_before.week, bren.period_start('week', bren.today()));
  else
    v_after.status := case when v_before.week is null then 'rejected' else 'suspended' end;
  end if;

  if v_after is distinct from v_before then
    update bren.affiliates
    set status = v_after.status, weekly_allocation = v_after.weekly_allocation, week = v_after.week,
      decision_reason = v_after.decision_reason, decided_at = bren.now()
    where id = p_affiliate_id;
    if v_after.weekly_allocation <> v_before.weekly_allocation then
      perform bren.move_budget(p_affiliate_id, 'allocate', 0, 0);
    end if;
    perform bren.log_admin_act(v_admin_id, 'review_affiliate', jsonb_build_object(
      'affiliateId', p_affiliate_id, 'organization', v_after.organization, 'from', v_before.status,
      'to', v_after.status,
      'weeklyAllocation', v_after.weekly_allocation::text, 'reason', v_after.decision_reason));
    perform bren.tell_affiliate(v_after);
  end if;
  return jsonb_build_object(
    'id', p_affiliate_id, 'status', v_after.status, 'weekly_allocation', v_after.weekly_allocation::text);
end $$;

create function public.review_affiliate(
  affiliate_id uuid, approve boolean, weekly_allocation text default null, reason text default null
) returns jsonb
language sql set search_path = '' as $$
  select bren.review_affiliate(affiliate_id, approve, weekly_allocation, reason) $$;

grant execute on function bren.review_affiliate, public.review_affiliate to authenticated;
