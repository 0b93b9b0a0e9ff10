-- Applying again rewrites a waiting application, and reopens a rejected one.
create function bren.request_affiliate(p_organization text, p_reason text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_id uuid;
begin
  insert into bren.affiliates as affiliates (member_id, organization, reason)
  values (
    v_member_id,
    bren.read_affiliate_text(p_organization, 'organization', 120),
    bren.read_affiliate_text(p_reason, 'reason', 2000))
  on conflict (member_id) where status <> 'merged' do update
  set organization = excluded.organization, reason = excluded.reason, status = 'pending',
    decision_reason = null, decided_at = null,
    applied_at = case affiliates.status when 'pending' then affiliates.applied_at else excluded.applied_at end
  where affiliates.status in ('pending', 'rejected')
  returning id into v_id;

  if v_id is null then
    perform bren.reject('already_affiliate', 'You are an affiliate already. Only an admin can change or restore that.');
  end if;
  return jsonb_build_object('id', v_id);
end $$;

create function public.request_affiliate(organization text, reason text) returns jsonb
language sql set search_path = '' as $$ select bren.request_affiliate(organization, reason) $$;

grant execute on function bren.request_affiliate, public.request_affiliate to authenticated;
