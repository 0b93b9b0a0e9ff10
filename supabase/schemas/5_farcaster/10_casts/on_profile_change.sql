-- Keeps what follows from a profile in step with it, whoever writes it.
create function bren.on_farcaster_profile_change() returns trigger
language plpgsql set search_path = '' as $$
begin
  perform bren.set_verified_addresses(new.identity_id, new.verified_addresses);

  if new.verified_addresses is distinct from old.verified_addresses then
    update bren.farcaster_checks set answered_at = '-infinity', tried_at = '-infinity', lease = null
    where identity_id = new.identity_id and kind = 'holding';
    -- The tokens may have left with the address. The next cast waits to find out.
    if not new.verified_addresses @> old.verified_addresses then
      delete from bren.tier_grants where identity_id = new.identity_id and source = 'holding';
    end if;
  end if;

  if new.score is distinct from old.score then
    perform bren.set_earned_tier(new.identity_id, 'score', 'POWER_BADGE', new.score > score_threshold)
    from bren.farcaster_settings;
  end if;
  return null;
end $$;

create trigger on_change after insert or update on bren.farcaster_profiles
for each row execute function bren.on_farcaster_profile_change();
