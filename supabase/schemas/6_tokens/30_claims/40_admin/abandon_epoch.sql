-- Gives up an epoch whose root has not been signed, and makes its points and grants due again. Its
-- number is never used again, so nothing that a slow worker still holds can land in a later epoch.
create function bren.abandon_epoch(p_number integer) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_epoch bren.epochs;
begin
  -- Whoever has the lease loses it, so that the next epoch need not wait for them.
  update bren.distributor set problem = null, lease = null, busy_until = '-infinity' where is_the_only_row;
  select * into v_epoch from bren.epochs where number = p_number for update;
  if not found then
    perform bren.reject('no_such_epoch', 'There is no epoch with that number.');
  elsif v_epoch.status = 'abandoned' then
    perform bren.reject('already_abandoned', format('Epoch %s has been abandoned already.', p_number));
  elsif v_epoch.attempt is not null or v_epoch.status in ('published', 'revoked') then
    perform bren.reject('epoch_signed', format(
      'The root of epoch %s has been signed, so it can no longer be abandoned.', p_number));
  elsif v_epoch.is_in_doubt then
    perform bren.reject('epoch_in_doubt', format(
      'Epoch %s was under way in the backup, and may have been published since. It can be abandoned only once '
      'the chain shows that it was not. Bren asks every minute.', p_number));
  end if;

  perform bren.undo_epoch(p_number);
  perform bren.log_admin_act(v_admin_id, 'abandon_epoch',
    jsonb_build_object('epoch', p_number, 'amount', v_epoch.added::text) || coalesce(bren.token_units(), '{}'));
end $$;

create function public.abandon_epoch(epoch integer) returns void
language sql set search_path = '' as $$ select bren.abandon_epoch(epoch) $$;

grant execute on function bren.abandon_epoch, public.abandon_epoch to authenticated;
