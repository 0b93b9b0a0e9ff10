-- Keeps what follows from a profile in step with it, whoever writes it.
create function bren.on_farcaster_profile_change() returns trigger
language plpgsql set search_path = '' as $$
begin
  -- A listed address that moves counts for its new account from the next period. Otherwise passing
  -- it from fid to fid would yield one allowance after another.
  insert into bren.verified_addresses as stored (address, identity_id)
  select distinct address, new.identity_id from unnest(new.verified_addresses) as address order by 1
  on conflict (address) do update
  set identity_id = excluded.identity_id, is_current = true,
    counts_from = case
      when stored.identity_id <> excluded.identity_id and exists (
        select from bren.identities join bren.tier_grants on identity_id = identities.id
        where platform = 'wallet' and external_id = stored.address)
      then (select bren.period_end(tipping_period) from bren.settings)
      else stored.counts_from
    end
  where stored.identity_id <> excluded.identity_id or not stored.is_current;

  if new.verified_addresses is distinct from old.verified_addresses then
    update bren.verified_addresses set is_current = false
    where identity_id = new.identity_id and is_current and address <> all (new.verified_addresses);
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
