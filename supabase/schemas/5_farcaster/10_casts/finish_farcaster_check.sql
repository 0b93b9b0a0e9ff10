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
  where lease = p_lease and identity_id
    = (select id from bren.identities where platform = 'farcaster' and external_id = p_fid)
  returning * into v_check;
  if found and p_finding ? 'qualifies' then
    perform bren.set_earned_tier(v_check.identity_id, kind, tier, (p_finding ->> 'qualifies')::boolean)
    from bren.farcaster_check_kinds where kind = v_check.kind;
  end if;
end $$;
