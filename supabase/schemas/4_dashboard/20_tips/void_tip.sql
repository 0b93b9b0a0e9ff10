-- Takes a tip back with a new ledger entry. Its allowance returns only to the tip's own period.
create function bren.void_tip(p_tip_id bigint, p_reason text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_reason text := bren.checked_reason(p_reason);
  v_tip bren.tips;
begin
  perform bren.lock_accounts(array[p_tip_id], '{}');
  select * into v_tip from bren.tips where id = p_tip_id;
  if not found then
    perform bren.reject('unknown_tip', 'There is no such tip.');
  elsif bren.reverse_tips(array[p_tip_id], 'voided', v_reason) = 0 then
    perform bren.reject('already_taken_back', format('This tip was already %s.', v_tip.status));
  end if;

  perform bren.log_admin_act(v_admin_id, 'void_tip', jsonb_build_object(
    'tip_id', p_tip_id, 'amount', v_tip.amount, 'reason', v_reason,
    'sender', bren.member_name(v_tip.sender_id),
    'recipient', coalesce(bren.member_name(v_tip.recipient_id), '@' || v_tip.held_for)));
end $$;

create function public.void_tip(tip_id bigint, reason text) returns void
language sql set search_path = '' as $$ select bren.void_tip(tip_id, reason) $$;

grant execute on function bren.void_tip, public.void_tip to authenticated;
