-- Starts the epoch that a preview showed, given that preview's time, rate and amount, and returns its
-- number. A wallet's share may have shrunk since, as after a void, but none may have grown. The worker does the rest.
create function bren.publish_epoch(p_as_of timestamptz, p_rate text, p_amount text) returns integer
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_rate numeric;
  v_last bren.epochs;
  v_amount numeric;
  v_number integer;
begin
  select rate into v_rate from bren.distributor for update;
  select * into v_last from bren.epochs order by number desc limit 1;
  if bren.claims_obstacle() is not null then
    perform bren.reject('claims_unavailable', bren.claims_obstacle());
  elsif v_rate is null then
    perform bren.reject('no_rate', 'Set what a point is worth first.');
  elsif v_last.status in ('assigning', 'hashing', 'sending') then
    perform bren.reject('epoch_under_way', format('Epoch %s is still being published.', v_last.number));
  elsif (isfinite(p_as_of) and p_as_of <= bren.now() and p_amount ~ '^[0-9]{1,78}$') is not true then
    perform bren.reject('bad_preview', 'Publishing needs the time, rate and amount of a preview.');
  end if;

  v_amount := bren.confirm_dues(p_as_of, v_rate);
  if p_rate is distinct from v_rate::text or p_as_of < v_last.created_at
    or not bren.was_previewed(p_as_of, v_rate, p_amount::numeric)
  then
    perform bren.reject('stale_preview', 'The epoch has changed since this preview. Look at it again, then publish.');
  elsif v_amount = 0 then
    perform bren.reject('nothing_to_publish', 'No wallet has anything new to claim.');
  end if;
  perform bren.require_room_for_epoch(v_amount);

  insert into bren.epochs (number, rate, as_of, wallets, total)
  select coalesce(v_last.number, 0) + 1, v_rate, p_as_of, coalesce(max(wallets), 0), coalesce(max(total), 0)
  from bren.epochs where status <> 'abandoned'
  returning number into v_number;
  perform bren.log_admin_act(v_admin_id, 'publish_epoch',
    jsonb_build_object('epoch', v_number, 'rate', p_rate, 'amount', v_amount::text) || bren.token_units());
  perform bren.wake_claims_worker();
  return v_number;
end $$;

-- The time is text, so that no client rounds it to milliseconds.
create function public.publish_epoch(as_of text, rate text, amount text) returns integer
language sql set search_path = '' as $$ select bren.publish_epoch(as_of::timestamptz, rate, amount) $$;

grant execute on function bren.publish_epoch, public.publish_epoch to authenticated;
