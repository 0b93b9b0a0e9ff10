-- Enters what the faucet paid after a backup was made: Payments of cli/backup/payments.ts. Returns how
-- many it entered, how many it could not, and how many of those were transfers that may be any code's.
create function bren.recover_payments(p_payments jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_chain_id bigint := (select chain_id from bren.token);
  v_seen record;
  v_payout bren.payouts;
  v_payout_id bigint;
  v_recovered integer := 0;
  v_strays integer := 0;
  v_untagged integer := 0;
begin
  perform bren.lock_payouts();
  for v_seen in
    -- A payout may be mined after its event has ended, but its code was redeemed before.
    select payment.*, codes.id as code_id,
      least("minedAt", expires_at - interval '1 microsecond', bren.now()) as redeemed_at
    from jsonb_to_recordset(p_payments) as payment (
      mined jsonb, "minedAt" timestamptz, token text, "to" text, amount numeric, tag text, badge jsonb)
    left join bren.codes on bren.code_tag(coalesce(first_code, code)) = tag collate "C"
    left join bren.events on events.id = event_id
    where not exists (
      select from bren.payout_nonces
      where chain_id = v_chain_id and mined_hash = mined ->> 'hash' and outcome in ('paid', 'mismatch'))
    order by least("minedAt", expires_at - interval '1 microsecond', bren.now()), (mined ->> 'nonce')::bigint
  loop
    v_payout_id := case
      when v_seen.code_id is not null then bren.recover_code(v_seen.code_id, v_seen."to", v_seen.token,
        v_seen.redeemed_at)
      when v_seen.badge is not null then
        bren.recover_badge(v_seen.token, (v_seen.badge ->> 'id')::numeric, (v_seen.badge ->> 'fid')::numeric,
          v_seen."to")
    end;
    select * into v_payout from bren.payouts
    where id = v_payout_id and (address::text, token_address::text) = (v_seen."to", v_seen.token);
    if found then
      if bren.record_payment(v_payout_id, v_seen.mined,
        case v_seen.amount when v_payout.amount then 'paid' else 'mismatch' end) is null then
        -- So that it counts against the ceiling of its own day.
        update bren.payouts set finished_at = least(v_seen."minedAt", bren.now()) where id = v_payout_id;
        v_recovered := v_recovered + 1;
        continue;
      end if;
    end if;

    if v_seen.tag is null and v_seen.badge is null then
      v_untagged := v_untagged + 1;
      -- Only a likeness, so an admin decides.
      select min(id) into v_payout_id from bren.payouts
      where status <> 'paid' and (address::text, token_address::text, amount)
        = (v_seen."to", v_seen.token, v_seen.amount)
        and not exists (select from bren.stray_transactions where payout_id = payouts.id);
    end if;
    v_strays := v_strays + 1;
    insert into bren.stray_transactions (chain_id, hash, payout_id, token_address, amount, mined_at)
    values (v_chain_id, v_seen.mined ->> 'hash', v_payout_id, v_seen.token, v_seen.amount,
      least(v_seen."minedAt", bren.now()))
    on conflict do nothing;
  end loop;
  return jsonb_build_object('recovered', v_recovered, 'strays', v_strays, 'untagged', v_untagged);
end $$;
