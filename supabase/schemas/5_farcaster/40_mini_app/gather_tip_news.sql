-- Reads the ledger's end, so that giving a tip costs nothing more. Entries commit out of order, so
-- the last ten minutes are read again each time.
create function bren.gather_tip_news() returns void
language plpgsql set search_path = '' as $$
declare
  v_from bigint := (select read_up_to from bren.mini_app_settings);
  v_settled bigint;
begin
  if exists (select from bren.notification_tokens where is_active) then
    v_settled := (select max(id) from bren.ledger
      where id > v_from and recorded_at < bren.now() - interval '10 minutes');
    insert into bren.tip_news (identity_id, entry_id, tip_id)
    select identities.id, ledger.id, tips.id
    from bren.ledger
    join bren.tips on tips.id = ledger.tip_id
    join bren.identities on identities.member_id = tips.recipient_id and identities.platform = 'farcaster'
    where ledger.id > v_from and ledger.kind in ('tip', 'release') and ledger.receiver_id is not null
      and exists (
        select from bren.notification_tokens
        where identity_id = identities.id and is_active and enabled_at <= ledger.recorded_at)
    on conflict do nothing;
  else
    v_settled := (select max(id) from bren.ledger);
  end if;

  update bren.mini_app_settings set read_up_to = v_settled where read_up_to < v_settled;
  delete from bren.tip_news where told_at < bren.now() - interval '1 day' and entry_id <= v_from;
end $$;
