-- Leases an account's next check that is older than p_max_age, or than a waiting cast allows.
-- The result is a Check of platforms/farcaster/accounts/eligibility.ts, or null when there is nothing to ask.
create function bren.claim_farcaster_check(p_fid text, p_max_age text, p_skipped jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_lease uuid := gen_random_uuid();
  v_identity_id bigint;
  v_kind text;
begin
  perform bren.lock_names('farcaster account', array[p_fid]);
  select id into v_identity_id from bren.identities where platform = 'farcaster' and external_id = p_fid;
  -- One asker an account: it goes on to the other checks, and decides the casts. A dead one's lease runs out.
  if not found or exists (
    select from bren.farcaster_checks
    where identity_id = v_identity_id and lease is not null and tried_at > v_now - interval '1 minute'
  ) then
    return null;
  end if;

  select kinds.kind into v_kind
  from bren.farcaster_check_kinds as kinds
  left join bren.farcaster_checks as checks on checks.identity_id = v_identity_id and checks.kind = kinds.kind
  where not p_skipped ? kinds.kind and coalesce(answered_at, '-infinity') < greatest(
    v_now - p_max_age::interval,
    (select max(needs_answers_since) from bren.waiting_casts where sender_identity_id = v_identity_id))
  order by place limit 1;
  if not found then
    return null;
  end if;

  insert into bren.farcaster_checks (identity_id, kind, tried_at, lease) values (v_identity_id, v_kind, v_now, v_lease)
  on conflict (identity_id, kind) do update set tried_at = v_now, lease = v_lease;
  return bren.farcaster_questions() || jsonb_build_object(
    'kind', v_kind,
    'lease', v_lease,
    'addresses', coalesce((select verified_addresses from bren.farcaster_profiles where identity_id = v_identity_id),
      '{}'));
end $$;
