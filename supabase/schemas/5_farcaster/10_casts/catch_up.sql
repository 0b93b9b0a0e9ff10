-- How far each list of casts has been read from the hub.
create table bren.farcaster_feeds (
  name text primary key,
  -- Its first run. Earlier casts are history, which another bot may have answered.
  opened_at timestamptz not null default date_trunc('second', bren.now()),
  newest_cast_at timestamptz not null default '-infinity',
  read_at timestamptz,
  last_error text
);
alter table bren.farcaster_feeds enable row level security;

-- The feeds that the settings call for, each a Feed of platforms/farcaster/webhook/hub.ts. A hub hears of
-- casts late, and a failing shard looks empty, so each is read from an hour before its cursor.
create function bren.open_farcaster_feeds() returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_wanted jsonb := (
    select jsonb_object_agg(key || ' ' || value,
      jsonb_build_object('route', route, 'query', jsonb_build_object(key, value)))
    from bren.settings, bren.farcaster_settings, lateral (values
      ('castsByMention', 'fid', bot_fid::text),
      ('castsByParent', 'url', coalesce(channel_url, 'https://warpcast.com/~/channel/' || channel_id))
    ) as feed (route, key, value)
    where value is not null);
begin
  delete from bren.farcaster_feeds where not v_wanted ? name;
  insert into bren.farcaster_feeds (name) select jsonb_object_keys(v_wanted) on conflict do nothing;
  return jsonb_build_object('settings', bren.settings_json(), 'feeds', array(
    select v_wanted -> name || jsonb_build_object(
      'name', name, 'since', bren.iso_time(greatest(opened_at, newest_cast_at - interval '1 hour')))
    from bren.farcaster_feeds where v_wanted ? name));
end $$;

create function bren.advance_farcaster_feed(p_name text, p_newest_cast_at text, p_error text) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.farcaster_feeds
  set newest_cast_at = greatest(newest_cast_at, least(p_newest_cast_at::timestamptz, bren.now())),
    read_at = case when p_error is null then bren.now() else read_at end,
    last_error = p_error
  where name = p_name;
end $$;

-- Saves a call for each cast that was read before. bren.receive_cast is what makes one count once.
create function bren.unseen_casts(p_hashes jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return to_jsonb(array(
    select hash from jsonb_array_elements_text(p_hashes) as hash
    where not exists (select from bren.messages where platform = 'farcaster' and key = hash)
      and not exists (select from bren.prompts where platform = 'farcaster' and key = hash)
      and not exists (select from bren.waiting_casts where key = hash)));
end $$;

-- Returns how many casts are waiting.
create function bren.catch_up_farcaster() returns bigint
language plpgsql set search_path = '' as $$
begin
  perform bren.call_function('farcaster/catch-up');
  return (select count(*) from bren.waiting_casts);
end $$;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('catch_up_farcaster', '*/2 * * * *', '10 minutes', 'Find missed casts, retry waiting ones and refresh tiers');
