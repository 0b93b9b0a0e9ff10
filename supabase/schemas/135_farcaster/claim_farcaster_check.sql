-- Leases an account's next check that is older than p_max_age, or than a waiting cast allows.
-- The result is a Check of shared/farcaster/eligibility.ts, or null when there is nothing to ask.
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
    'addresses', coalesce((select verified_addresses from bren.farcaster_profiles where identity_id = v_identity_id), '{}'));
end $$;

-- Stores what a check found. A failure leaves the last answer, and its tier, as they are.
create function bren.finish_farcaster_check(p_fid text, p_lease uuid, p_finding jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_check bren.farcaster_checks;
begin
  perform bren.pin_membership();
  perform bren.lock_names('farcaster account', array[p_fid]);
  if p_finding ? 'profile' then
    perform bren.observe_farcaster_users(jsonb_build_array(p_finding -> 'profile'), null);
  end if;

  update bren.farcaster_checks
  set lease = null, last_error = p_finding ->> 'error',
    answered_at = case when p_finding ? 'error' then answered_at else bren.now() end
  where lease = p_lease and identity_id = (select id from bren.identities where platform = 'farcaster' and external_id = p_fid)
  returning * into v_check;
  if found and p_finding ? 'qualifies' then
    perform bren.set_earned_tier(v_check.identity_id, kind, tier, (p_finding ->> 'qualifies')::boolean)
    from bren.farcaster_check_kinds where kind = v_check.kind;
  end if;
end $$;
