-- Stores what Farcaster says of these people, each a Profile of platforms/farcaster/api/user.ts, and leaves
-- their accounts locked: that lock guards an account's profile, checks, invite and waiting casts.
-- p_cast_at is the time of the cast that they came with, or null when they were looked up.
create function bren.observe_farcaster_users(p_people jsonb, p_cast_at timestamptz) returns void
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_user record;
begin
  perform bren.lock_names('farcaster account', array(select jsonb_array_elements(p_people) ->> 'id'));
  perform bren.observe_people('farcaster', p_people, '{}', coalesce(p_cast_at, v_now), false);

  for v_user in
    select identities.id, told.addresses, told."pfpUrl" as picture_url, told.score, told."hasBadge" as has_badge,
      told.addresses is not null and (
        (stored.verified_addresses, stored.picture_url, stored.score)
          is distinct from (told.addresses, told."pfpUrl", told.score)
        or coalesce(checks.answered_at < v_now - interval '30 seconds', true)) as is_news
    from jsonb_to_recordset(p_people)
      as told (id text, addresses text[], "pfpUrl" text, score numeric, "hasBadge" boolean)
    join bren.identities on platform = 'farcaster' and external_id = told.id
    left join bren.farcaster_profiles as stored on stored.identity_id = identities.id
    left join bren.farcaster_checks as checks on checks.identity_id = identities.id and checks.kind = 'profile'
    -- Deliveries come out of order, and an old one must not bring back an address that was removed.
    where (told.addresses is not null or told."hasBadge" is not null) and coalesce(p_cast_at >= stored.cast_at, true)
    order by identities.id
  loop
    -- Neynar has retired the badge, so only a payload that speaks of it changes it.
    if v_user.has_badge is not null then
      perform bren.set_earned_tier(v_user.id, 'badge', 'POWER_BADGE', v_user.has_badge);
    end if;
    continue when not v_user.is_news;

    insert into bren.farcaster_profiles as stored (identity_id, picture_url, verified_addresses, score, cast_at)
    values (v_user.id, v_user.picture_url, v_user.addresses, v_user.score, p_cast_at)
    on conflict (identity_id) do update
    set picture_url = excluded.picture_url, verified_addresses = excluded.verified_addresses,
      score = coalesce(excluded.score, stored.score), cast_at = coalesce(p_cast_at, stored.cast_at);
    insert into bren.farcaster_checks (identity_id, kind, answered_at) values (v_user.id, 'profile', v_now)
    on conflict (identity_id, kind) do update set answered_at = v_now, last_error = null;
  end loop;
end $$;

-- Stores users who were looked up.
create function bren.record_farcaster_users(p_people jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.pin_membership();
  perform bren.observe_farcaster_users(p_people, null);
end $$;
