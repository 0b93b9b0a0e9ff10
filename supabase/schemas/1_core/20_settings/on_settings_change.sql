create function bren.on_settings_change() returns trigger
language plpgsql set search_path = '' as $$
begin
  -- Postgres would also take an abbreviation or an offset, which ignore clock changes.
  if new.time_zone <> old.time_zone
    and not exists (select from pg_catalog.pg_timezone_names where name = new.time_zone)
  then
    perform bren.reject('bad_time_zone',
      format('"%s" is not a time zone. Use a name such as Europe/Lisbon.', new.time_zone));
  end if;
  -- The old account's name would send people to the old account.
  if new.bot_fid <> old.bot_fid and new.bot_farcaster_name = old.bot_farcaster_name then
    new.bot_farcaster_name := null;
  end if;
  new.version := old.version + 1;
  return new;
end $$;

create trigger on_change before update on bren.settings
for each row execute function bren.on_settings_change();
