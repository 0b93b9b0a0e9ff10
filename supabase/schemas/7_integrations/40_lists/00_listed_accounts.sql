-- The account that one row of a list means, or why it means none. A row is a ListRow of shared/lists/.
create function bren.listed_account(p_row jsonb, out platform bren.platform, out external_id text, out problem text)
language plpgsql set search_path = '' as $$
declare
  v_matches bigint;
  v_code text;
begin
  if p_row ? 'id' then
    external_id := bren.checked_account_id(p_row ->> 'platform', p_row ->> 'id');
    platform := p_row ->> 'platform';
    return;
  end if;

  select count(*), min(known.platform), min(known.external_id) into v_matches, platform, external_id
  from bren.identities as known
  where known.platform in ('telegram', 'farcaster') and known.handle = p_row ->> 'username'
    and known.platform::text = coalesce(p_row ->> 'platform', known.platform::text)
    and not starts_with(known.external_id, 'name=')
    -- Anyone can take a free Telegram name and show it in private.
    and (known.platform <> 'telegram' or known.vouched_handle = known.handle
      or exists (select from bren.sightings where identity_id = known.id and sightings.handle = known.handle));
  problem := case v_matches
    when 0 then format('Bren has not seen @%s. Give the account''s id or fid instead.', p_row ->> 'username')
    when 2 then format('@%s is a name on both Telegram and Farcaster. Add a "platform" column.', p_row ->> 'username')
  end;
exception when invalid_parameter_value then
  get stacked diagnostics v_code = pg_exception_hint;
  problem := format('"%s" cannot be used. %s',
    left(p_row ->> case v_code when 'bad_platform' then 'platform' else 'id' end, 60), sqlerrm);
end $$;

-- What a list would do, row by row. `change` is new, changed, removed or unchanged.
create type bren.list_step as (
  line integer, platform bren.platform, external_id text, name text, tier text, previous_tier text,
  wallet text, amount text, reason text, key text, change text, problem text
);
