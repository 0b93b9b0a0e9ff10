-- Generated from supabase/schemas by `npm run generate`. Do not edit.

-- 010_base/00_schema.sql

-- Tables and rules live in `bren`, which the Data API does not expose. `public` holds only
-- invoker views and invoker functions, each granted by name.
create schema bren;
grant usage on schema bren to anon, authenticated;

-- Postgres lets PUBLIC run every new function, and only the form without a schema stops that.
alter default privileges revoke execute on functions from public;
alter default privileges in schema public revoke all on tables from anon, authenticated, service_role;
alter default privileges in schema public revoke all on sequences from anon, authenticated, service_role;
alter default privileges in schema public revoke all on functions from anon, authenticated, service_role;

create type bren.platform as enum ('telegram', 'slack', 'farcaster', 'wallet', 'email');
create type bren.period as enum ('day', 'week', 'month', 'all');
create type bren.side as enum ('received', 'given');

-- 010_base/forbid_change.sql

create function bren.forbid_change() returns trigger
language plpgsql set search_path = '' as $$
begin
  raise exception '%.% is append-only: correct it with a new row', tg_table_schema, tg_table_name;
end $$;

-- 010_base/iso_time.sql

-- A time for JSON, the same whatever zone the connection is in.
create function bren.iso_time(p_time timestamptz) returns text
language plpgsql stable set search_path = '' as $$
begin
  return to_char(p_time at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');
end $$;

-- 010_base/locks.sql

-- Every writer takes its locks in this order, and sorted within each step, so none can deadlock:
--   1. membership (shared; exclusive only to link or unlink)   2. the message's key   3. the chat
--   4. account ids   5. handles, then verified addresses   6. tips   7. members, then what they have received
--   8. affiliates, each with its events and codes   9. wrong guesses   10. outbox lanes, then rows
-- A batch of messages cannot keep to it, and so never waits long: see bren.receive_messages.
-- All of them end with the transaction, so they are safe behind a transaction pooler.

-- Holds still which member each identity belongs to. Take it before reading that.
create function bren.pin_membership() returns void
language plpgsql set search_path = '' as $$
begin
  perform pg_advisory_xact_lock_shared(hashtext('bren membership'), 0);
end $$;

-- Waits for the tips in flight and keeps new ones out, for the moment that a link takes.
create function bren.lock_membership() returns void
language plpgsql set search_path = '' as $$
begin
  perform pg_advisory_xact_lock(hashtext('bren membership'), 0);
end $$;

-- Locks things that may have no row yet.
create function bren.lock_names(p_kind text, p_names text[]) returns void
language plpgsql set search_path = '' as $$
begin
  if cardinality(p_names) = 1 then
    perform pg_advisory_xact_lock(hashtext('bren ' || p_kind), hashtext(p_names[1]));
    return;
  end if;
  perform pg_advisory_xact_lock(hashtext('bren ' || p_kind), sorted.hash)
  from (select distinct hashtext(name) as hash from unnest(p_names) as name order by 1) as sorted;
end $$;

-- 010_base/now.sql

-- The only clock. Tests move it by replacing this function, which only its owner can do.
create function bren.now() returns timestamptz
language plpgsql stable set search_path = '' as $$
begin
  return now();
end $$;

grant execute on function bren.now to anon, authenticated;

-- 010_base/reject.sql

-- Rejects bad input to a function. The message is for people; the code, sent as the hint, is stable.
create function bren.reject(p_code text, p_message text) returns void
language plpgsql set search_path = '' as $$
begin
  raise exception using errcode = 'invalid_parameter_value', message = p_message, hint = p_code;
end $$;

-- 020_settings/00_tables.sql

create table bren.settings (
  only_row boolean primary key default true constraint settings_have_one_row check (only_row),
  -- Edge functions cache the settings and send this with each message, to learn of a change.
  version integer not null default 1,
  community_name text not null default 'Bren'
    constraint community_name_is_1_to_60_characters check (length(community_name) between 1 and 60),
  symbol text not null default 'bren'
    constraint symbol_is_one_word check (symbol ~ '^[[:alpha:]][^[:space:][:punct:]$+<=>^`|~]{0,19}$'),
  bot_names text[] not null default '{brenisbot}'
    constraint bot_names_are_lower_case_handles
    check (array_to_string(bot_names, ' ', '?') ~ '^[a-z0-9_.-]{1,64}( [a-z0-9_.-]{1,64}){0,9}$'),
  bot_fid bigint not null default 670648 constraint bot_fid_is_positive check (bot_fid > 0),
  -- The name of bot_fid. When it is null, the first of bot_names stands in.
  bot_farcaster_name text default 'brenisbot'
    constraint bot_farcaster_name_is_a_lower_case_handle check (bot_farcaster_name ~ '^[a-z0-9_.-]{1,64}$'),
  community_values text[] not null default '{integrity,teamwork,tenacity,creativity,optimism}'
    constraint values_are_up_to_20_lower_case_words check (
      cardinality(community_values) <= 20
      and community_values::text ~ '^[{](([^[:space:][:punct:][:upper:]$+<=>^`|~]|_){1,32}[,}])*[}]?$'
    ),
  value_required boolean not null default false,
  time_zone text not null default 'America/Los_Angeles',
  tipping_period bren.period not null default 'week'
    constraint tipping_period_is_a_day_or_a_week check (tipping_period in ('day', 'week')),
  approved_chats_only boolean not null default false,
  reaction_emoji text
    constraint reaction_is_1_to_40_characters check (length(reaction_emoji) between 1 and 40),
  reaction_amount integer not null default 5
    constraint reaction_amount_is_positive check (reaction_amount > 0),
  weekly_digest boolean not null default false,
  constraint a_required_value_needs_values check (not value_required or community_values <> '{}')
);
alter table bren.settings enable row level security;
insert into bren.settings default values;

-- TELEGRAM and SLACK apply to every account on that platform; the others are granted.
create table bren.tiers (
  name text primary key,
  allowance integer not null
    constraint allowance_is_0_to_a_billion check (allowance between 0 and 1000000000),
  -- What a grant marked is_reduced gives. It is never more than the full allowance in effect.
  reduced_allowance integer constraint reduced_allowance_is_0_to_a_billion check (reduced_allowance between 0 and 1000000000)
);
alter table bren.tiers enable row level security;
insert into bren.tiers (name, allowance) values
  ('TELEGRAM', 500), ('SLACK', 500), ('ALLIES', 500), ('SPLITTERS', 300), ('WHITELISTED', 300),
  ('POWER_BADGE', 300), ('INVITED', 200), ('FOLLOWER', 20);
update bren.tiers set reduced_allowance = 100 where name = 'INVITED';

-- 020_settings/calendar.sql

-- Periods are counted in the community's calendar days, so a clock change needs no special case.
create function bren.today() returns date
language plpgsql stable set search_path = '' as $$
begin
  return (select (bren.now() at time zone time_zone)::date from bren.settings);
end $$;

create function bren.period_start(p_period bren.period, p_day date) returns date
language plpgsql immutable set search_path = '' as $$
begin
  return case p_period
    when 'all' then date '1970-01-01'
    else date_trunc(p_period::text, p_day::timestamp)::date
  end;
end $$;

-- The instant at which the current day, week or month ends.
create function bren.period_end(p_period bren.period) returns timestamptz
language plpgsql stable set search_path = '' as $$
begin
  return (
    select (bren.period_start(p_period, bren.today()) + ('1 ' || p_period)::interval) at time zone time_zone
    from bren.settings);
end $$;

-- Whether a day that has begun is part of the present tipping period. False for null.
create function bren.is_in_this_period(p_day date) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  if p_day is null then
    return false;
  end if;
  return p_day >= bren.period_start((select tipping_period from bren.settings), bren.today());
end $$;

-- 020_settings/on_settings_change.sql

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

-- 020_settings/settings_json.sql

-- The settings as edge functions and the site read them. None of them is secret.
create function bren.settings_json() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object(
      'version', version,
      'communityName', community_name,
      'symbol', symbol,
      'botNames', bot_names,
      'botFid', bot_fid,
      'botFarcasterName', bot_farcaster_name,
      'values', community_values,
      'valueRequired', value_required,
      'timeZone', time_zone,
      'tippingPeriod', tipping_period,
      'approvedChatsOnly', approved_chats_only,
      'reaction', case when reaction_emoji is not null
        then jsonb_build_object('emoji', reaction_emoji, 'amount', reaction_amount) end,
      'weeklyDigest', weekly_digest,
      'tiers', (select jsonb_object_agg(name, allowance) from bren.tiers))
    from bren.settings);
end $$;

-- 030_members/00_tables.sql

create table bren.members (
  id bigint primary key generated always as identity,
  public_id uuid not null unique default gen_random_uuid(),
  created_at timestamptz not null default bren.now(),
  hidden boolean not null default false,
  blocked boolean not null default false,
  -- A member absorbed by a link stays, because ledger entries name it.
  merged_into bigint references bren.members,
  merged_after_entry bigint,
  constraint a_merge_has_a_place_in_the_ledger check ((merged_into is null) = (merged_after_entry is null))
);
create index on bren.members (merged_into) where merged_into is not null;
alter table bren.members enable row level security;

create table bren.identities (
  id bigint primary key generated always as identity,
  member_id bigint not null references bren.members,
  platform bren.platform not null,
  external_id text collate "C" not null,
  -- Labels. They change, and a handle can pass to somebody else.
  handle text collate "C" constraint handle_is_lower_case check (handle = lower(handle)),
  display_name text,
  named_at timestamptz not null default '-infinity',
  seen_in_approved_chat boolean not null default false,
  -- What the platform last announced. It makes the account a stranger, to be asked about again.
  deactivated boolean not null default false,
  -- For the period that holds this day, the account's tiers count for this member alone. A day, like
  -- those of spending, so that it means the right thing after a switch between daily and weekly.
  allowance_bound_on date,
  allowance_member_id bigint references bren.members,
  created_at timestamptz not null default bren.now(),
  -- Orders a member's wallets. An id cannot: a wallet may be known long before it is linked.
  linked_at timestamptz not null default bren.now(),
  unique (platform, external_id),
  constraint addresses_are_lower_case
    check (platform not in ('wallet', 'email') or external_id = lower(external_id))
);
-- Partial, so that Postgres does not take a rename for a change of key, which would block foreign-key
-- checks that come later in the lock order.
create unique index a_handle_has_one_owner on bren.identities (platform, handle) where handle is not null;
create index on bren.identities (member_id);
create index on bren.identities (allowance_member_id) where allowance_member_id is not null;
alter table bren.identities enable row level security;

-- One tier for each way of earning one, so that an admin's list and a check never overwrite each other.
create table bren.tier_grants (
  identity_id bigint not null references bren.identities,
  source text not null,
  tier text not null references bren.tiers,
  is_reduced boolean not null default false,
  primary key (identity_id, source)
);
create index on bren.tier_grants (tier);
alter table bren.tier_grants enable row level security;

-- An address that an account has proved on its own platform. That links no members, but the
-- account gets the tier that admins have listed for the address.
create table bren.verified_addresses (
  address text collate "C" primary key,
  identity_id bigint not null references bren.identities
);
create index on bren.verified_addresses (identity_id);
alter table bren.verified_addresses enable row level security;

-- 030_members/bind_allowance.sql

-- Keeps an account's tiers, until the period ends, for the member that they count for now. Call it
-- before they would pass to another, who would otherwise get a fresh allowance from them.
create function bren.bind_allowance(p_identity_id bigint) returns void
language plpgsql set search_path = '' as $$
declare
  v_holder bren.identities;
begin
  select * into v_holder from bren.identities where id = p_identity_id;
  if v_holder.platform = 'wallet' and not bren.is_in_this_period(v_holder.allowance_bound_on) then
    select * into v_holder from bren.identities
    where id = coalesce((select identity_id from bren.verified_addresses where address = v_holder.external_id), p_identity_id);
  end if;

  update bren.identities
  set allowance_bound_on = bren.today(),
    allowance_member_id = case
      when bren.is_in_this_period(v_holder.allowance_bound_on) then v_holder.allowance_member_id else v_holder.member_id
    end
  where id = p_identity_id;
end $$;

-- 030_members/ensure_identity.sql

-- Finds an account, or creates it as a member of its own.
create function bren.ensure_identity(p_platform bren.platform, p_external_id text)
returns bren.identities
language plpgsql set search_path = '' as $$
declare
  v_identity bren.identities;
begin
  perform bren.lock_names(p_platform || ' account', array[p_external_id]);
  select * into v_identity from bren.identities
  where platform = p_platform and external_id = p_external_id;
  if not found then
    with member as (insert into bren.members default values returning id)
    insert into bren.identities (member_id, platform, external_id)
    select id, p_platform, p_external_id from member
    returning * into v_identity;
  end if;
  return v_identity;
end $$;

-- 030_members/granted_tier.sql

-- The best tier that a member holds by a list, a check or an invite, or null.
create function bren.granted_tier(p_member_id bigint) returns text
language plpgsql stable set search_path = '' as $$
begin
  return (select tier from bren.held_tiers where member_id = p_member_id order by allowance desc, tier limit 1);
end $$;

-- 030_members/heir_of.sql

-- The member that this one has become through links, which is itself if it was never absorbed.
create function bren.heir_of(p_member_id bigint) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_member bren.members;
begin
  loop
    select * into v_member from bren.members where id = coalesce(v_member.merged_into, p_member_id);
    exit when v_member.merged_into is null;
  end loop;
  return v_member.id;
end $$;

-- 030_members/held_tiers.sql

-- The granted tiers that count for each member now. holder_id is the account that has the grant.
-- A wallet's count for one member only: the one that it is bound to, else its verifier's, else its own.
create view bren.held_tiers with (security_invoker) as
select account.member_id, grants.identity_id as holder_id, grants.source, grants.tier,
  least(tiers.allowance, case when grants.is_reduced then tiers.reduced_allowance end) as allowance
from bren.identities as account
cross join lateral (
  select * from bren.tier_grants
  where identity_id = account.id and (
    account.platform <> 'wallet' or bren.is_in_this_period(account.allowance_bound_on)
    or not exists (select from bren.verified_addresses where address = account.external_id))
  union all
  select tier_grants.* from bren.verified_addresses as verified
  join bren.identities as wallet on wallet.platform = 'wallet' and wallet.external_id = verified.address
  join bren.tier_grants on tier_grants.identity_id = wallet.id
  where verified.identity_id = account.id
    and (wallet.allowance_member_id = account.member_id or not bren.is_in_this_period(wallet.allowance_bound_on))
) as grants
join bren.tiers on tiers.name = grants.tier
where account.allowance_member_id = account.member_id or not bren.is_in_this_period(account.allowance_bound_on);

-- 030_members/member_name.sql

-- The name that anyone may see: never an email address or a platform's id.
create function bren.member_name(p_member_id bigint) returns text
language plpgsql stable set search_path = '' as $$
declare
  v_label text;
begin
  select coalesce(handle, display_name) into v_label from bren.identities
  where member_id = p_member_id and coalesce(handle, display_name) <> ''
  order by handle is null, id limit 1;
  if found then
    return v_label;
  end if;
  return coalesce(
    (select left(external_id, 6) || '…' || right(external_id, 4) from bren.identities
     where member_id = p_member_id and platform = 'wallet' order by id limit 1),
    (select 'Member ' || left(public_id::text, 6) from bren.members where id = p_member_id));
end $$;

-- 030_members/observe_people.sql

-- Keeps accounts and their names current from the people whom a message shows, and says
-- whether there was anything to do.
-- p_mentioned are handles about to be tipped: an unknown one is locked, so that holding a tip for
-- it and seeing its owner for the first time cannot miss each other.
create function bren.observe_people(
  p_platform bren.platform, p_people jsonb, p_mentioned text[], p_seen_at timestamptz, p_approved_chat boolean
) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_shown jsonb;
  v_person record;
  v_handle text;
  v_changed_ids text[] := '{}';
  v_unknown_handles text[] := '{}';
begin
  for v_index in 0 .. jsonb_array_length(p_people) - 1 loop
    v_shown := p_people -> v_index;
    perform from bren.identities
    where platform = p_platform and external_id = v_shown ->> 'id'
      and (v_shown ->> 'name' is null or (handle, display_name) is not distinct from (v_shown ->> 'handle', v_shown ->> 'name'))
      and (seen_in_approved_chat or not p_approved_chat);
    if not found then
      v_changed_ids := v_changed_ids || (v_shown ->> 'id');
    end if;
  end loop;
  foreach v_handle in array p_mentioned loop
    if not exists (select from bren.identities where platform = p_platform and handle = v_handle) then
      v_unknown_handles := v_unknown_handles || v_handle;
    end if;
  end loop;
  if v_changed_ids = '{}' and v_unknown_handles = '{}' then
    return false;
  end if;

  -- Old handles are locked with the new, or two people swapping names could deadlock.
  perform bren.lock_names(p_platform || ' account', v_changed_ids);
  perform bren.lock_names(p_platform || ' handle', v_unknown_handles || array(
    select handle from jsonb_to_recordset(p_people) as p (id text, handle text) where p.id = any (v_changed_ids)
    union all
    select handle from bren.identities where platform = p_platform and external_id = any (v_changed_ids)));

  for v_person in
    select * from jsonb_to_recordset(p_people) as p (id text, handle text, name text) where p.id = any (v_changed_ids)
  loop
    perform bren.adopt_name(p_platform, v_person.id, v_person.handle);
    perform bren.rename_identity(
      bren.ensure_identity(p_platform, v_person.id), v_person.handle, v_person.name, p_seen_at);
  end loop;
  update bren.identities set seen_in_approved_chat = true
  where p_approved_chat and platform = p_platform and external_id = any (v_changed_ids);
  return true;
end $$;

-- 030_members/rename_identity.sql

-- Messages arrive out of order, so a name is taken only from one that is at least as new as the
-- last change. The caller holds the locks on the old and the new handle.
create function bren.rename_identity(
  p_identity bren.identities, p_handle text, p_name text, p_seen_at timestamptz
) returns void
language plpgsql set search_path = '' as $$
begin
  if p_name is null or p_seen_at < p_identity.named_at then
    return;
  end if;

  update bren.identities set handle = null, named_at = p_seen_at
  where platform = p_identity.platform and handle = p_handle and id <> p_identity.id and named_at <= p_seen_at;

  update bren.identities
  set display_name = p_name,
    named_at = p_seen_at,
    handle = case when not exists (
      select from bren.identities as holder
      where holder.platform = p_identity.platform and holder.handle = p_handle and holder.id <> p_identity.id
    ) then p_handle end
  where id = p_identity.id;
end $$;

-- 030_members/set_verified_addresses.sql

-- Makes these the addresses that an account has verified, taking them from any other account.
-- The caller has pinned membership and locked the account.
create function bren.set_verified_addresses(p_identity_id bigint, p_addresses text[]) returns void
language plpgsql set search_path = '' as $$
declare
  v_stored text[] := array(select address from bren.verified_addresses where identity_id = p_identity_id);
  v_gained text[] := array(select unnest(p_addresses) except select unnest(v_stored));
  v_lost text[] := array(select unnest(v_stored) except select unnest(p_addresses));
begin
  if v_gained || v_lost = '{}' then
    return;
  end if;
  perform bren.lock_names('verified address', v_gained || v_lost);

  -- A listed wallet changes hands at once only if nobody can have tipped from its allowance.
  perform bren.bind_allowance(wallet.id) from bren.identities as wallet
  where platform = 'wallet' and external_id = any (v_gained || v_lost)
    and exists (select from bren.tier_grants where identity_id = wallet.id)
    and (
      exists (select from bren.verified_addresses where address = wallet.external_id)
      or exists (select from bren.identities where member_id = wallet.member_id and platform not in ('wallet', 'email'))
      or exists (select from bren.spending where member_id = wallet.member_id));

  delete from bren.verified_addresses where identity_id = p_identity_id and address = any (v_lost);
  insert into bren.verified_addresses (address, identity_id) select unnest(v_gained), p_identity_id
  on conflict (address) do update set identity_id = excluded.identity_id;
end $$;

-- 030_members/strangers_among.sql

-- The ids, among these people, that neither the message nor an earlier one has put a name to.
create function bren.strangers_among(p_platform bren.platform, p_people jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select person.id from jsonb_to_recordset(p_people) as person (id text, name text)
    where person.name is null and not exists (
      select from bren.identities
      where platform = p_platform and external_id = person.id and display_name is not null and not deactivated));
end $$;

-- 030_members/update_account.sql

-- A platform says that someone was renamed, deactivated or brought back. Only people who have
-- used Bren are kept, and news older than what is known is dropped.
create function bren.update_account(
  p_platform bren.platform, p_external_id text, p_name text, p_deactivated boolean, p_changed_at timestamptz
) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.pin_membership();
  perform bren.lock_names(p_platform || ' account', array[p_external_id]);
  update bren.identities
  set display_name = p_name, deactivated = p_deactivated, named_at = least(p_changed_at, bren.now())
  where platform = p_platform and external_id = p_external_id and named_at <= p_changed_at;
end $$;

-- 040_outbox/00_tables.sql

-- Everything sent outside is first a row here, written by the transaction that caused it.
create table bren.outbox (
  id bigint primary key generated always as identity,
  service text not null,
  -- Rows of one lane go out one at a time, in order. For a chat platform, the lane is the chat's id.
  lane text not null,
  payload jsonb not null,
  status text not null default 'pending'
    constraint status_is_known check (status in ('pending', 'sent', 'dead')),
  attempts integer not null default 0,
  last_error text,
  created_at timestamptz not null default bren.now(),
  finished_at timestamptz,
  constraint only_pending_rows_are_unfinished check ((status = 'pending') = (finished_at is null))
);
create index on bren.outbox (service, lane, id) where status = 'pending';
create index on bren.outbox (status, finished_at) where status <> 'pending';
alter table bren.outbox enable row level security;

-- A lease, a back-off and a chat's pace all come down to when the lane may next send.
create table bren.outbox_lanes (
  service text not null,
  lane text not null,
  ready_at timestamptz not null,
  lease uuid,
  recent_sends timestamptz[] not null default '{}',
  primary key (service, lane)
);
alter table bren.outbox_lanes enable row level security;

-- 040_outbox/claim_outbox.sql

-- Leases the first row of each ready lane (or of p_lane alone), and says how soon another is ready.
-- A sender that dies loses its lease after a minute, and the row is offered again.
create function bren.claim_outbox(p_services jsonb, p_lane text, p_limit integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_lease uuid := gen_random_uuid();
  v_lane record;
  v_row bren.outbox;
  v_rows jsonb := '[]';
begin
  for v_lane in
    select * from (
      select service, lane from bren.waiting_lanes
      where p_services ? service and (p_lane is null or lane = p_lane) and ready_at <= v_now
      order by first_id limit p_limit
    ) as oldest order by service, lane
  loop
    insert into bren.outbox_lanes as lanes (service, lane, ready_at, lease)
    values (v_lane.service, v_lane.lane, v_now + interval '1 minute', v_lease)
    on conflict (service, lane) do update set ready_at = excluded.ready_at, lease = excluded.lease
    where lanes.ready_at <= v_now;
    continue when not found;

    update bren.outbox set attempts = attempts + 1
    where lane = v_lane.lane and status = 'pending' and id = (
      select min(id) from bren.outbox where service = v_lane.service and lane = v_lane.lane and status = 'pending')
    returning * into v_row;
    if found then
      v_rows := v_rows || jsonb_build_object(
        'id', v_row.id::text, 'lease', v_lease, 'service', v_row.service, 'lane', v_row.lane, 'payload', v_row.payload);
    else
      update bren.outbox_lanes set ready_at = v_now, lease = null
      where service = v_lane.service and lane = v_lane.lane;
    end if;
  end loop;

  return jsonb_build_object(
    'rows', v_rows,
    'settings', bren.settings_json(),
    'nextReadyInMs', (
      select ceil(1000 * extract(epoch from min(greatest(ready_at, v_now)) - v_now)) from bren.waiting_lanes
      where p_services ? service and (p_lane is null or lane = p_lane)));
end $$;

-- 040_outbox/enqueue.sql

-- Hands the worker something that an edge function could not finish in time.
create function bren.enqueue(p_service text, p_lane text, p_payload jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.outbox (service, lane, payload) values (p_service, p_lane, p_payload);
end $$;

-- 040_outbox/finish_outbox.sql

-- Records how an attempt ended, and frees its lane. p_attempt is an Attempt of shared/outbox/types.ts.
create function bren.finish_outbox(p_id bigint, p_lease uuid, p_attempt jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  c_max_attempts constant integer := 10;
  v_now timestamptz := bren.now();
  v_ending text := p_attempt ->> 'kind';
  v_row bren.outbox;
  v_lane bren.outbox_lanes;
  v_status text;
begin
  select * into v_row from bren.outbox where id = p_id;
  if v_ending = 'moved' then
    perform bren.move_chat(v_row.service::bren.platform, v_row.lane, p_attempt ->> 'lane');
  elsif v_ending = 'unreachable' then
    update bren.chats set bot_present = false where platform = v_row.service::bren.platform and external_id = v_row.lane;
  end if;

  select * into v_lane from bren.outbox_lanes where lease = p_lease and service = v_row.service and lane = v_row.lane
  for update;
  -- Under a lost lease only a success still counts: it saves sending the row again.
  if not found and v_ending <> 'sent' then
    return;
  end if;

  v_status := case
    when v_ending = 'sent' then 'sent'
    when v_ending in ('rejected', 'unreachable') then 'dead'
    when v_ending = 'failed' and v_row.attempts >= c_max_attempts then 'dead'
    else 'pending'
  end;
  update bren.outbox
  set status = v_status,
    finished_at = case when v_status <> 'pending' then v_now end,
    last_error = coalesce(p_attempt ->> 'error', last_error),
    -- Being told to wait is no failure, so it brings the row no nearer to the dead letters.
    attempts = attempts - (v_ending = 'throttled')::integer
  where id = p_id and status = 'pending';

  if v_ending = 'sent' then
    v_lane.recent_sends := v_now || array(
      select sent from unnest(v_lane.recent_sends) as sent where sent > v_now - interval '1 minute' order by sent desc);
  end if;
  update bren.outbox_lanes
  set lease = null,
    recent_sends = v_lane.recent_sends,
    ready_at = case
      when v_ending = 'sent' then greatest(
        v_now + (p_attempt #>> '{pace,gapMs}')::integer * interval '1 millisecond',
        v_lane.recent_sends[(p_attempt #>> '{pace,perMinute}')::integer] + interval '1 minute')
      when v_ending = 'throttled' then v_now + (p_attempt ->> 'retryAfterSeconds')::integer * interval '1 second'
      when v_ending = 'failed' and v_status = 'pending'
        then v_now + least(power(3, v_row.attempts - 1), 3600) * interval '1 second'
      else v_now
    end
  where service = v_lane.service and lane = v_lane.lane;
end $$;

-- 040_outbox/tell_member.sql

-- Sends an outcome privately to each of a member's Telegram and Slack accounts.
create function bren.tell_member(p_member_id bigint, p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  -- A private chat has its user's id.
  perform bren.enqueue('telegram', external_id, jsonb_build_object('outcome', p_outcome))
  from bren.identities where member_id = p_member_id and platform = 'telegram';

  perform bren.enqueue('slack', slack_user, jsonb_build_object(
    'outcome', p_outcome, 'target', jsonb_build_object('kind', 'direct', 'user', slack_user)))
  from bren.identities, split_part(external_id, ':', 2) as slack_user
  where member_id = p_member_id and platform = 'slack' and slack_user <> '' and not deactivated;
end $$;

-- 040_outbox/waiting_lanes.sql

create view bren.waiting_lanes with (security_invoker) as
select service, lane, min(outbox.id) as first_id, coalesce(lanes.ready_at, '-infinity') as ready_at
from bren.outbox
left join bren.outbox_lanes as lanes using (service, lane)
where outbox.status = 'pending'
group by service, lane, lanes.ready_at;

-- 050_chats/00_tables.sql

create table bren.chats (
  id bigint primary key generated always as identity,
  platform bren.platform not null,
  external_id text collate "C" not null,
  title text,
  is_private boolean not null default false,
  approved boolean not null default false,
  bot_present boolean not null default true,
  -- The chat's new id. Both rows stay, because message ids start again under the new one.
  moved_to text,
  created_at timestamptz not null default bren.now(),
  unique (platform, external_id)
);
alter table bren.chats enable row level security;

-- A Telegram reaction does not say whose message it is on. Filled only while reactions tip.
create table bren.message_authors (
  chat_id bigint not null references bren.chats,
  message_id text collate "C" not null,
  external_id text not null,
  recorded_at timestamptz not null default bren.now(),
  primary key (chat_id, message_id)
);
create index on bren.message_authors (recorded_at);
alter table bren.message_authors enable row level security;

-- 050_chats/leave_all_chats.sql

-- The bot was uninstalled. Approvals stay, and each chat comes back with its next message.
create function bren.leave_all_chats(p_platform bren.platform) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.chats set bot_present = false
  where id in (select id from bren.chats where platform = p_platform and bot_present order by id for no key update);
end $$;

-- 050_chats/move_chat.sql

-- A chat got a new id. The news comes up to three times and in any order; the first one counts.
create function bren.move_chat(p_platform bren.platform, p_from text, p_to text) returns void
language plpgsql set search_path = '' as $$
declare
  v_old bren.chats;
begin
  insert into bren.chats as chats (platform, external_id, moved_to) values (p_platform, p_from, p_to)
  on conflict (platform, external_id) do update set moved_to = excluded.moved_to where chats.moved_to is null
  returning * into v_old;
  if found then
    insert into bren.chats as chats (platform, external_id, title, approved)
    values (p_platform, p_to, v_old.title, v_old.approved)
    on conflict (platform, external_id) do update set approved = chats.approved or excluded.approved;
  end if;

  -- The old message ids mean something else in the new chat, so replies lose their target.
  update bren.outbox set lane = p_to, payload = payload - 'target'
  where service = p_platform::text and lane = p_from and status = 'pending';
end $$;

-- 050_chats/observe_chat.sql

-- Writes only when something changed, so that a chat's messages do not queue on its row.
-- A null title or presence means that the message does not say.
create function bren.observe_chat(p_platform bren.platform, p_chat jsonb) returns bren.chats
language plpgsql set search_path = '' as $$
declare
  v_title text := p_chat ->> 'title';
  v_present boolean := (p_chat ->> 'botPresent')::boolean;
  v_chat bren.chats;
begin
  select * into v_chat from bren.chats where platform = p_platform and external_id = p_chat ->> 'id';
  if not found or v_present <> v_chat.bot_present or (v_title is not null and v_title is distinct from v_chat.title) then
    insert into bren.chats as chats (platform, external_id, title, is_private, bot_present)
    values (p_platform, p_chat ->> 'id', v_title, (p_chat ->> 'isPrivate')::boolean, coalesce(v_present, false))
    on conflict (platform, external_id) do update
    set title = coalesce(v_title, chats.title), bot_present = coalesce(v_present, chats.bot_present)
    returning * into v_chat;
  end if;
  return v_chat;
end $$;

-- 060_ledger/00_tables.sql

-- Each message that asked for something, with the answer it got. Its key gets that answer for ever.
create table bren.messages (
  id bigint primary key generated by default as identity,
  platform bren.platform not null,
  key text collate "C" not null,
  -- Chats are never deleted. A foreign key would have every message of a busy chat lock its one row.
  chat_id bigint,
  sender_identity_id bigint references bren.identities,
  text text,
  outcome jsonb not null,
  recorded_at timestamptz not null default bren.now(),
  constraint a_message_counts_once unique (platform, key)
);
alter table bren.messages enable row level security;

-- One row for each recipient of a message. Members are the current ones: a link rewrites them.
create table bren.tips (
  id bigint primary key generated always as identity,
  message_id bigint not null references bren.messages,
  platform bren.platform not null,
  sender_id bigint not null references bren.members,
  recipient_id bigint references bren.members,
  held_for text collate "C",
  held_until timestamptz,
  amount integer not null constraint a_tip_is_positive check (amount > 0),
  value text,
  status text not null
    constraint status_is_known check (status in ('paid', 'held', 'returned', 'undone', 'voided')),
  -- The allowance that the tip was judged against, kept for the audit.
  allowance integer not null,
  allowance_period bren.period not null,
  day date not null,
  recorded_at timestamptz not null default bren.now(),
  constraint a_paid_tip_has_a_recipient check (status <> 'paid' or recipient_id is not null),
  constraint a_held_tip_waits_for_a_handle
    check (status <> 'held' or (recipient_id is null and held_for is not null and held_until is not null))
);
create index on bren.tips (message_id);
create index on bren.tips (sender_id, id);
create index on bren.tips (recipient_id, id);
create index on bren.tips (platform, held_for) where status = 'held';
create index on bren.tips (sender_id) where status = 'held';
alter table bren.tips enable row level security;

-- Points that come from no allowance: an admin's bonus, or a partner's event.
create table bren.awards (
  id bigint primary key generated always as identity,
  member_id bigint not null references bren.members,
  source text not null constraint source_is_known check (source in ('bonus', 'partner')),
  amount integer not null constraint an_award_is_not_zero check (amount <> 0),
  reason text not null,
  recorded_at timestamptz not null default bren.now()
);
create index on bren.awards (member_id, id);
alter table bren.awards enable row level security;

-- The truth. An entry adds its amount to what the giver has given and the receiver has received.
--   tip       both sides, or only the giver while the tip is held
--   release   only the receiver, when a held tip finds its owner
--   reversal  the negative of all that came before for that tip
--   award     only the receiver
-- Every entry of a tip bears the tip's own day, so a reversal returns allowance only to that period.
create table bren.ledger (
  id bigint primary key generated always as identity,
  kind text not null,
  tip_id bigint references bren.tips,
  award_id bigint references bren.awards,
  -- Copied from the tip or the award, which have the foreign keys. The audit compares them.
  giver_id bigint,
  receiver_id bigint,
  amount integer not null,
  day date not null,
  platform bren.platform,
  value text,
  note text,
  recorded_at timestamptz not null default bren.now(),
  constraint an_entry_has_the_shape_of_its_kind check (case kind
    when 'tip' then tip_id is not null and giver_id is not null and amount > 0
    when 'release' then tip_id is not null and giver_id is null and receiver_id is not null and amount > 0
    when 'reversal' then tip_id is not null and giver_id is not null and amount < 0
    when 'award' then award_id is not null and giver_id is null and receiver_id is not null
    else false
  end),
  constraint each_step_of_a_tip_happens_once unique (tip_id, kind)
);
create unique index an_award_is_entered_once on bren.ledger (award_id) where award_id is not null;
alter table bren.ledger enable row level security;
create trigger append_only before update or delete or truncate on bren.ledger
for each statement execute function bren.forbid_change();

-- All that each member has given and received. The spare room lets a row be rewritten in place.
create table bren.totals (
  member_id bigint not null,
  side bren.side not null,
  points bigint not null,
  tips integer not null,
  primary key (member_id, side)
) with (fillfactor = 85);
alter table bren.totals enable row level security;

-- By day, so that switching between daily and weekly allowances forgets nothing that was spent.
create table bren.spending (
  member_id bigint not null,
  day date not null,
  points bigint not null,
  primary key (member_id, day)
);
alter table bren.spending enable row level security;

-- 060_ledger/add_to_totals.sql

-- Totals move with the entries, in the same statement. The writer holds the givers' locks. What a
-- member has received is locked here, last and in order, so that tips to one member barely queue.
create function bren.add_to_totals() returns trigger
language plpgsql set search_path = '' as $$
begin
  with moves as (
    select giver_id as member_id, bren.side 'given' as side, day, platform, value, amount, sign(amount)::integer as tips
    from entries where giver_id is not null
    union all
    select receiver_id, 'received', day, platform, value, amount, case when tip_id is null then 0 else sign(amount) end::integer
    from entries where receiver_id is not null
  ), for_the_boards as (
    insert into bren.board_changes (member_id, side, day, platform, value, points, tips)
    select member_id, side, day, coalesce(platform::text, ''), coalesce(value, ''), amount, tips from moves
  ), spent as (
    insert into bren.spending as spending (member_id, day, points)
    select giver_id, day, sum(amount) from entries where giver_id is not null group by 1, 2
    on conflict (member_id, day) do update set points = spending.points + excluded.points
  )
  insert into bren.totals as totals (member_id, side, points, tips)
  select member_id, side, sum(amount), sum(tips) from moves group by 1, 2 order by 1, 2
  on conflict (member_id, side) do update set points = totals.points + excluded.points, tips = totals.tips + excluded.tips;
  return null;
end $$;

create trigger add_to_totals after insert on bren.ledger
referencing new table as entries for each statement execute function bren.add_to_totals();

-- 060_ledger/allowance.sql

-- A member's one allowance: the highest tier of any linked account, less this period's spending.
-- It is worked out from the calendar, so a new period starts on time whether or not cron runs.
create function bren.allowance_under(p_settings bren.settings, p_now timestamptz, p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_starts_on date := bren.period_start(p_settings.tipping_period, (p_now at time zone p_settings.time_zone)::date);
  v_ends_before date := v_starts_on + case p_settings.tipping_period when 'week' then 7 else 1 end;
  v_account record;
  v_total integer := 0;
  v_may_hold_tiers boolean := false;
  v_spent bigint;
begin
  for v_account in
    select (
        select allowance from bren.tiers
        where name = upper(platform::text) and (seen_in_approved_chat or not p_settings.approved_chats_only)),
      exists (select from bren.tier_grants where identity_id = identities.id)
        or exists (select from bren.verified_addresses where identity_id = identities.id) as may_hold_tiers
    from bren.identities
    where member_id = p_member_id and (allowance_bound_on is null or allowance_bound_on < v_starts_on or allowance_member_id = p_member_id)
  loop
    v_total := greatest(v_total, v_account.allowance);
    v_may_hold_tiers := v_may_hold_tiers or v_account.may_hold_tiers;
  end loop;
  -- Most members hold none, and this view costs more than all the rest.
  if v_may_hold_tiers then
    v_total := greatest(v_total, (select max(allowance) from bren.held_tiers where member_id = p_member_id));
  end if;

  select coalesce(sum(points), 0) into v_spent from bren.spending
  where member_id = p_member_id and day >= v_starts_on and day < v_ends_before;

  return jsonb_build_object(
    'total', v_total,
    'remaining', greatest(0, v_total - v_spent),
    'resetsAt', bren.iso_time(v_ends_before::timestamp at time zone p_settings.time_zone));
end $$;

create function bren.allowance(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (select bren.allowance_under(settings, bren.now(), p_member_id) from bren.settings);
end $$;

-- 060_ledger/award_points.sql

-- Adds points that come from no allowance. A negative amount corrects an earlier award.
-- The caller has pinned membership since before it looked the member up.
create function bren.award_points(p_member_id bigint, p_source text, p_amount integer, p_reason text)
returns bigint
language plpgsql set search_path = '' as $$
declare
  v_award_id bigint;
begin
  perform bren.lock_accounts('{}', array[p_member_id]);
  if p_amount < 0 and -p_amount > (select coalesce(sum(amount), 0) from bren.awards where member_id = p_member_id) then
    perform bren.reject('more_than_awarded',
      'That takes away more than this member was awarded. To take back a tip, void it.');
  end if;

  insert into bren.awards (member_id, source, amount, reason) values (p_member_id, p_source, p_amount, p_reason)
  returning id into v_award_id;
  insert into bren.ledger (kind, award_id, receiver_id, amount, day)
  values ('award', v_award_id, p_member_id, p_amount, bren.today());
  return v_award_id;
end $$;

-- 060_ledger/held_tips.sql

create type bren.held_tip_claim as (tip_id bigint, member_id bigint);

-- The tips that are waiting for any of these people. Expiry is judged here, not by cron.
create function bren.held_tips_for(p_platform bren.platform, p_people jsonb) returns bren.held_tip_claim[]
language plpgsql stable set search_path = '' as $$
declare
  v_handle text;
  v_claims bren.held_tip_claim[] := '{}';
begin
  for v_index in 0 .. jsonb_array_length(p_people) - 1 loop
    v_handle := p_people -> v_index ->> 'handle';
    perform from bren.tips where platform = p_platform and held_for = v_handle and status = 'held' limit 1;
    continue when not found;
    v_claims := v_claims || array(
      select (tips.id, identities.member_id)::bren.held_tip_claim
      from bren.tips
      join bren.identities on identities.platform = p_platform and identities.handle = v_handle
      where tips.platform = p_platform and tips.held_for = v_handle and tips.status = 'held'
        and tips.held_until > bren.now());
  end loop;
  return v_claims;
end $$;

-- The caller has locked the tips and their claimants with bren.lock_accounts.
create function bren.release_held_tips(p_claims bren.held_tip_claim[]) returns void
language plpgsql set search_path = '' as $$
begin
  -- Otherwise tipping a free handle and then taking it would be a way to tip oneself.
  perform bren.reverse_tips(
    array(
      select tips.id from unnest(p_claims) as claim
      join bren.tips on tips.id = claim.tip_id
      join bren.members on members.id = claim.member_id
      where tips.status = 'held' and (tips.sender_id = claim.member_id or members.blocked)),
    'returned', 'The name was taken by the sender or by a blocked member');

  with released as (
    update bren.tips set status = 'paid', recipient_id = claim.member_id
    from unnest(p_claims) as claim
    where tips.id = claim.tip_id and tips.status = 'held'
    returning tips.*
  )
  insert into bren.ledger (kind, tip_id, receiver_id, amount, day, platform, value)
  select 'release', id, recipient_id, amount, day, platform, value from released;
end $$;

-- 060_ledger/lock_accounts.sql

-- Locks these tips, then their senders and recipients along with these members. Call it once in a
-- transaction, with everything that will be written: a second call would break the lock order.
create function bren.lock_accounts(p_tip_ids bigint[], p_member_ids bigint[]) returns void
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint;
begin
  if cardinality(p_tip_ids) > 0 then
    p_member_ids := p_member_ids || array(
      select unnest(array[sender_id, recipient_id])
      from (select * from bren.tips where id = any (p_tip_ids) order by id for no key update) as locked);
  end if;
  p_member_ids := array(select distinct id from unnest(p_member_ids) as id where id is not null order by 1);
  foreach v_member_id in array p_member_ids loop
    perform from bren.members where id = v_member_id for no key update;
  end loop;
  -- A plain tip locks only its sender, and then these rows of its recipients.
  insert into bren.totals (member_id, side, points, tips) select unnest(p_member_ids), 'received', 0, 0
  on conflict (member_id, side) do update set points = 0 where false;
end $$;

-- 060_ledger/reverse_tips.sql

-- Takes back those of these tips that still stand, and returns how many points that was.
-- The caller has locked them with bren.lock_accounts.
create function bren.reverse_tips(p_tip_ids bigint[], p_status text, p_note text) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_points bigint;
begin
  with reversed as (
    update bren.tips set status = p_status where id = any (p_tip_ids) and status in ('paid', 'held') returning *
  ), entered as (
    insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value, note)
    select 'reversal', id, sender_id, recipient_id, -amount, day, platform, value, p_note from reversed
    returning amount
  )
  select coalesce(-sum(amount), 0) into v_points from entered;
  return v_points;
end $$;

-- 070_boards/00_tables.sql

-- One tip moves up to 24 boards, which is too much to write while its sender waits. So it only
-- queues its changes, and bren.fold_boards writes them in bulk. Every reader adds what is still
-- queued, so a board is exact however late that job is.
create table bren.board_changes (
  member_id bigint not null,
  side bren.side not null,
  day date not null,
  -- '' when the entry has none.
  platform text collate "C" not null,
  value text collate "C" not null,
  points bigint not null,
  tips integer not null
) with (autovacuum_vacuum_scale_factor = 0);
alter table bren.board_changes enable row level security;

-- Each board with its sums. '' stands for any platform or value.
create table bren.boards (
  id integer primary key generated always as identity,
  side bren.side not null,
  period bren.period not null,
  starts_on date not null,
  ends_before date not null,
  platform text collate "C" not null,
  value text collate "C" not null,
  points bigint not null default 0,
  tips bigint not null default 0,
  -- The date leads, because under RLS an enum cannot start an index scan.
  unique (starts_on, platform, value, period, side)
);
alter table bren.boards enable row level security;

create table bren.board_rows (
  member_id bigint not null,
  points bigint not null,
  board_id integer not null,
  tips integer not null,
  primary key (board_id, member_id)
);
create index board_order on bren.board_rows (board_id, points, member_id);
alter table bren.board_rows enable row level security;

-- How many members of an unfiltered board have from `points` to just under `points + width`. Each is
-- counted at every width, so that a rank adds up a few dozen levels, however many scores there are.
create table bren.board_levels (
  board_id integer not null references bren.boards,
  width integer not null,
  points bigint not null,
  members integer not null,
  primary key (board_id, width, points)
);
create index on bren.board_levels (board_id) where members = 0;
alter table bren.board_levels enable row level security;

create view bren.level_widths (width, next_width) with (security_invoker) as
values (1, 32), (32, 1024), (1024, 1::bigint << 62);

-- 070_boards/05_board.sql

-- The board that holds a day. It has no id until something has been folded into it.
create function bren.board(p_side bren.side, p_period bren.period, p_day date, p_platform text, p_value text)
returns bren.boards
language plpgsql stable set search_path = '' as $$
declare
  v_starts_on date := bren.period_start(p_period, p_day);
  v_board bren.boards;
begin
  select * into v_board from bren.boards
  where starts_on = v_starts_on and platform = p_platform and value = p_value and period = p_period and side = p_side;
  if found then
    return v_board;
  end if;
  return (
    null, p_side, p_period, v_starts_on,
    case p_period when 'all' then 'infinity' else v_starts_on + ('1 ' || p_period)::interval end,
    p_platform, p_value, 0, 0)::bren.boards;
end $$;

-- Every board that a change moves.
create function bren.boards_moved_by(p_side bren.side, p_day date, p_platform text, p_value text)
returns setof bren.boards
language sql stable rows 12 set search_path = '' as $$
  select board.*
  from unnest('{week,month,all}'::bren.period[]) as periods (period),
    (select '' union select p_platform) as platforms (platform),
    (select '' union select p_value) as hashtags (value),
    bren.board(p_side, periods.period, p_day, platforms.platform, hashtags.value) as board
$$;

-- Folded rows and queued changes alike. Their sum is where a member stands on a board.
create view bren.board_parts with (security_invoker) as
select member_id, side, period, starts_on, platform, value, board_rows.points, board_rows.tips
from bren.boards join bren.board_rows on board_id = boards.id
union all
select member_id, change.side, period, starts_on, board.platform, board.value, change.points, change.tips
from bren.board_changes as change, bren.boards_moved_by(change.side, day, change.platform, change.value) as board;

-- 070_boards/10_unfolded_rows.sql

-- The members whose row on a board is out of date: what it says, and what is true.
create function bren.unfolded_rows(p_board bren.boards)
returns table (member_id bigint, folded_points bigint, points bigint, tips integer, added_tips integer)
language plpgsql stable rows 20 set search_path = '' set jit = off as $$
#variable_conflict use_column
begin
  return query
  select change.member_id, coalesce(folded.points, 0), coalesce(folded.points, 0) + change.points,
    coalesce(folded.tips, 0) + change.tips, change.tips
  from (
    select member_id, sum(points)::bigint as points, sum(tips)::integer as tips from bren.board_changes
    where side = p_board.side and day >= p_board.starts_on and day < p_board.ends_before
      and p_board.platform in ('', platform) and p_board.value in ('', value)
    group by member_id
  ) as change
  left join lateral (
    select points, tips from bren.board_rows where board_id = p_board.id and member_id = change.member_id limit 1
  ) as folded on true;
end $$;

-- 070_boards/fold_boards.sql

-- Writes queued changes into the boards, and returns how many. No tip or link waits for it.
create function bren.fold_boards() returns bigint
language plpgsql set search_path = '' set work_mem = '64MB' set jit = off set plan_cache_mode = force_custom_plan as $$
declare
  c_most constant integer := 200000;
  v_changes bren.board_changes[];
begin
  perform bren.lock_names('boards', '{fold}');
  with taken as (
    delete from bren.board_changes where ctid = any (array(select ctid from bren.board_changes limit c_most))
    returning board_changes as change
  )
  select array_agg(change) into v_changes from taken;
  if v_changes is null then
    return 0;
  end if;

  insert into bren.boards (side, period, starts_on, ends_before, platform, value)
  select distinct board.side, period, starts_on, ends_before, board.platform, board.value
  from (select distinct side, day, platform, value from unnest(v_changes)) as kind,
    bren.boards_moved_by(kind.side, kind.day, kind.platform, kind.value) as board
  where board.id is null;

  with targets as materialized (
    select kind.*, board.id as board_id, board.platform = '' and board.value = '' as is_ranked
    from (select distinct side, day, platform, value from unnest(v_changes)) as kind,
      bren.boards_moved_by(kind.side, kind.day, kind.platform, kind.value) as board
  ), moves as (
    select board_id, member_id, is_ranked, sum(points)::bigint as points, sum(tips) as tips
    from unnest(v_changes) join targets using (side, day, platform, value)
    group by 1, 2, 3 order by 1, 2
  ), written as (
    insert into bren.board_rows as board_rows (board_id, member_id, points, tips)
    select board_id, member_id, points, tips from moves
    on conflict (board_id, member_id)
    do update set points = board_rows.points + excluded.points, tips = board_rows.tips + excluded.tips
    returning board_id, member_id, points
  ), levelled as (
    insert into bren.board_levels as levels (board_id, width, points, members)
    select board_id, width, step.points / width * width, sum(step.members)
    -- A full join can only be hashed or merged, whatever the planner guesses of these sizes.
    from (select * from moves where is_ranked) as moves full join written using (board_id, member_id)
    cross join lateral (values (written.points - moves.points, -1), (written.points, 1)) as step (points, members)
    cross join bren.level_widths
    where coalesce(is_ranked, false) and step.points > 0
    group by 1, 2, 3
    on conflict (board_id, width, points) do update set members = levels.members + excluded.members
  )
  update bren.boards set points = boards.points + sums.points, tips = boards.tips + sums.tips
  from (select board_id, sum(points) as points, sum(tips) as tips from moves group by 1) as sums
  where id = sums.board_id;

  delete from bren.board_levels where members = 0;
  return cardinality(v_changes);
end $$;

-- 070_boards/leaderboard.sql

-- One page of a board, read off an index and set right by the changes not yet folded in.
-- Equal points share a rank.
-- A cursor is "points.member.rank.position" of the row before, so a late page costs no more than the first.
create function bren.leaderboard(
  p_period bren.period, p_side bren.side, p_platform text, p_value text, p_limit integer, p_cursor text,
  p_day date default bren.today()
) returns jsonb
language plpgsql stable set search_path = '' set jit = off as $$
declare
  v_board bren.boards := bren.board(p_side, p_period, p_day, coalesce(p_platform, ''), coalesce(p_value, ''));
  v_after bigint[] := '{9223372036854775807, 0, 0, 0}';
begin
  if p_limit is null or p_limit not between 1 and 100 then
    perform bren.reject('bad_limit', 'limit must be a whole number from 1 to 100.');
  -- A value that has been retired keeps its boards.
  elsif p_value is not null and p_value <> all (select unnest(community_values) from bren.settings) and not exists (
    select from bren.boards where value = p_value union all select from bren.board_changes where value = p_value
  ) then
    perform bren.reject('unknown_value', 'value must be one of the community''s values.');
  elsif p_cursor !~ '^[0-9]{1,18}(\.[0-9]{1,18}){3}$' then
    perform bren.reject('bad_cursor', 'cursor must be the nextCursor of an earlier page.');
  elsif p_cursor is not null then
    v_after := string_to_array(p_cursor, '.');
  end if;

  return (
    with unfolded as materialized (select * from bren.unfolded_rows(v_board)), page as (
      select member_id, points, tips, public_id
      from (
        (select member_id, points, tips from bren.board_rows
         where board_id = v_board.id and (points, member_id) < (v_after[1], v_after[2]) and points > 0
           and member_id not in (select member_id from unfolded)
           and (select not hidden and not blocked from bren.members where id = member_id)
         order by points desc, member_id desc limit p_limit + 1)
        union all
        (select member_id, points, tips from unfolded
         where (points, member_id) < (v_after[1], v_after[2]) and points > 0
           and member_id not in (select id from bren.members where hidden or blocked)
         order by points desc, member_id desc limit p_limit + 1)
      ) as leaders
      cross join lateral (select public_id from bren.members where id = member_id limit 1) as member
      order by points desc, member_id desc
      limit p_limit + 1
    ), ranked as (
      select *,
        row_number() over (order by points desc, member_id desc) as place,
        case when points = v_after[1] then v_after[3] else v_after[4] + rank() over (order by points desc) end as rank
      from page
    )
    select jsonb_build_object(
      'entries', coalesce(jsonb_agg(jsonb_build_object(
        'rank', rank, 'name', bren.member_name(member_id), 'points', points, 'tips', tips, 'profileId', public_id
      ) order by place) filter (where place <= p_limit), '[]'),
      'nextCursor', case when count(*) > p_limit then
        min(concat_ws('.', points, member_id, rank, v_after[4] + place)) filter (where place = p_limit) end)
    from ranked);
end $$;

-- 070_boards/member_balance.sql

-- What GET /api/v1/members answers, or null for an unknown account.
create function bren.member_balance(p_platform bren.platform, p_external_id text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object('points', bren.points(member_id, 'received', 'all'), 'allowance', bren.allowance(member_id))
    from bren.identities where platform = p_platform and external_id = p_external_id);
end $$;

-- 070_boards/member_rank.sql

-- A member's rank on the unfiltered board, or null when they are not on it.
create function bren.member_rank(p_member_id bigint, p_side bren.side, p_period bren.period) returns bigint
language plpgsql stable set search_path = '' set jit = off as $$
declare
  v_board bren.boards := bren.board(p_side, p_period, bren.today(), '', '');
  v_points bigint := bren.points(p_member_id, p_side, p_period);
begin
  if v_points <= 0 or (select hidden or blocked from bren.members where id = p_member_id) then
    return null;
  end if;
  -- Those ahead as last folded, less the unlisted among them, plus those who have since passed or fallen behind.
  return 1
    + (select coalesce(sum((
         select sum(members) from bren.board_levels
         where board_id = v_board.id and width = widths.width
           and points > v_points and points < (v_points / next_width + 1) * next_width
       )), 0) from bren.level_widths as widths)
    - (select count(*) from bren.members
       where (hidden or blocked)
         and (select points > v_points from bren.board_rows where board_id = v_board.id and member_id = members.id))
    + (select count(*) filter (where points > v_points) - count(*) filter (where folded_points > v_points)
       from bren.unfolded_rows(v_board) where member_id not in (select id from bren.members where hidden or blocked));
end $$;

create index off_the_boards on bren.members (id) where hidden or blocked;

-- 070_boards/move_on_boards.sql

-- Moves one member's places to another, before a link rewrites their tips and awards. It only
-- queues changes, so a link never waits for a fold.
create function bren.move_on_boards(p_from bigint, p_to bigint) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.board_changes (member_id, side, day, platform, value, points, tips)
  select party.member_id, side, day, platform, coalesce(value, ''), direction * sum(amount), direction * sum(tips)
  from (
    select bren.side 'given' as side, day, platform::text, value, amount, 1 as tips
    from bren.tips where sender_id = p_from and status in ('paid', 'held')
    union all
    select 'received', day, platform::text, value, amount, 1 from bren.tips where recipient_id = p_from and status = 'paid'
    union all
    select 'received', day, coalesce(platform::text, ''), value, ledger.amount, 0
    from bren.awards join bren.ledger on award_id = awards.id where member_id = p_from
  ) as history
  cross join (values (p_from, -1), (p_to, 1)) as party (member_id, direction)
  group by party.member_id, direction, side, day, platform, value;
end $$;

-- 070_boards/points.sql

-- What a member has given or received in all, or in the current week or month.
create function bren.points(p_member_id bigint, p_side bren.side, p_period bren.period) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_board bren.boards;
begin
  if p_period = 'all' then
    return coalesce((select points from bren.totals where member_id = p_member_id and side = p_side), 0);
  end if;
  v_board := bren.board(p_side, p_period, bren.today(), '', '');
  return coalesce((select points from bren.board_rows where board_id = v_board.id and member_id = p_member_id), 0) + (
    select coalesce(sum(points), 0) from bren.board_changes
    where member_id = p_member_id and side = p_side and day >= v_board.starts_on and day < v_board.ends_before);
end $$;

-- 070_boards/weekly_giving.sql

-- What was given in the week of a day, and by how many members.
create function bren.weekly_giving(p_day date, out points bigint, out tips bigint, out senders bigint)
language plpgsql stable set search_path = '' as $$
#variable_conflict use_column
declare
  v_board bren.boards := bren.board('given', 'week', p_day, '', '');
begin
  select v_board.points + coalesce(sum(points - folded_points), 0),
    v_board.tips + coalesce(sum(added_tips), 0),
    (select coalesce(sum(members), 0) from bren.board_levels where board_id = v_board.id and width = 1)
      + count(*) filter (where points > 0) - count(*) filter (where folded_points > 0)
  into points, tips, senders
  from bren.unfolded_rows(v_board);
end $$;

-- 080_messages/00_types.sql

-- One recipient of one amount: a member, a handle to hold the tip for, or a reason why neither.
create type bren.tip_line as (amount integer, member_id bigint, held_for text, refusal text);

-- What a message comes to: the caller's answer, and the rows still to be written, if there are any.
create type bren.decision as (receipt jsonb, sender_id bigint, message bren.messages, tips bren.tips[]);

-- 080_messages/answer_question.sql

create function bren.answer_question(p_topic text, p_sender bren.identities) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := p_sender.member_id;
begin
  if v_member_id is null and p_topic in ('allowance', 'points', 'link') then
    return bren.refusal('anonymous_sender', null);
  end if;

  return jsonb_build_object('kind', p_topic) || case p_topic
    when 'allowance' then jsonb_build_object(
      'allowance', bren.allowance(v_member_id),
      'held', array(
        select jsonb_build_object('name', held_for, 'amount', sum(amount)) from bren.tips
        where sender_id = v_member_id and status = 'held' and held_until > bren.now()
        group by held_for order by max(id) desc limit 10))
    when 'points' then jsonb_build_object(
      'points', bren.points(v_member_id, 'received', 'all'),
      'thisWeek', bren.points(v_member_id, 'received', 'week'),
      'rank', bren.member_rank(v_member_id, 'received', 'all'))
    when 'leaderboard' then jsonb_build_object(
      'week', bren.leaderboard('week', 'received', null, null, 10, null) -> 'entries',
      'allTime', bren.leaderboard('all', 'received', null, null, 3, null) -> 'entries')
    when 'link' then jsonb_build_object('identityId', p_sender.id::text)
    else '{}'
  end;
end $$;

-- 080_messages/decide_message.sql

-- Does all that a message asks, except to write the message and its tips: the caller must pass the
-- result to bren.record_decisions. The steps follow the lock order of 010_base/locks.sql.
create function bren.decide_message(p_request jsonb, p_settings_version integer, out decision bren.decision)
language plpgsql set search_path = '' as $$
declare
  v_platform bren.platform := p_request ->> 'platform';
  v_intent jsonb := p_request -> 'intent';
  v_kind text := v_intent ->> 'kind';
  v_reply jsonb := p_request -> 'reply';
  v_now timestamptz := bren.now();
  v_settings bren.settings;
  v_chat bren.chats;
  v_sender bren.identities;
  v_strangers text[];
  v_refusal text;
  v_claims bren.held_tip_claim[];
  v_line bren.tip_line;
  v_lines bren.tip_line[] := '{}';
  v_is_settled boolean := true;
  v_unknown_handles text[] := '{}';
  v_is_blocked boolean;
  v_undo_ids bigint[] := '{}';
  v_message_id bigint;
  v_tipping record;
  v_outcome jsonb;
  v_queued boolean;
begin
  -- The caller read the text with its cached settings. If they are stale, it must read it again.
  select * into v_settings from bren.settings;
  if v_settings.version <> p_settings_version then
    decision.receipt := jsonb_build_object('newSettings', bren.settings_json());
    return;
  end if;

  perform bren.pin_membership();
  if v_kind <> 'none' then
    perform bren.lock_names(v_platform || ' message', array[p_request ->> 'key']);
    select outcome into v_outcome from bren.messages where platform = v_platform and key = p_request ->> 'key';
    if found then
      decision.receipt := jsonb_build_object('outcome', v_outcome, 'queued', false, 'repeated', true);
      return;
    end if;
  end if;
  if (p_request ->> 'stopAtStrangers')::boolean then
    v_strangers := bren.strangers_among(v_platform, p_request -> 'people');
    if cardinality(v_strangers) > 0 then
      decision.receipt := jsonb_build_object('outcome', null, 'queued', false, 'strangers', v_strangers);
      return;
    end if;
  end if;

  -- Who and where -------------------------------------------------------------------------------
  -- A cast is in no chat, so there is nothing for an admin to approve and nowhere to send a digest.
  if p_request ? 'chat' then
    v_chat := bren.observe_chat(v_platform, p_request -> 'chat');
  end if;
  if v_kind = 'tip' then
    v_lines := bren.resolve_recipients(v_platform, v_chat.id, v_intent -> 'awards');
  end if;
  foreach v_line in array v_lines loop
    v_is_settled := v_is_settled and v_line.member_id is not null;
    v_unknown_handles := array_remove(v_unknown_handles || v_line.held_for, null);
  end loop;
  if bren.observe_people(
    v_platform, p_request -> 'people', v_unknown_handles,
    least((p_request ->> 'sentAt')::timestamptz, v_now), v_chat.approved is true)
  then
    v_is_settled := false;
  end if;
  -- Somebody is new or renamed. Now that their names are locked, look again.
  if v_kind = 'tip' and not v_is_settled then
    v_lines := bren.resolve_recipients(v_platform, v_chat.id, v_intent -> 'awards');
  end if;
  select * into v_sender from bren.identities where platform = v_platform and external_id = p_request ->> 'senderId';
  if p_request ? 'authoredMessageId' then
    insert into bren.message_authors (chat_id, message_id, external_id)
    values (v_chat.id, p_request ->> 'authoredMessageId', v_sender.external_id) on conflict do nothing;
  end if;

  -- Lock all that this message can move ----------------------------------------------------------
  v_claims := bren.held_tips_for(v_platform, p_request -> 'people');
  if v_kind = 'undo' then
    v_undo_ids := bren.last_tips(v_sender.member_id);
  end if;
  if v_kind = 'undo' or cardinality(v_claims) > 0 then
    perform bren.lock_accounts(
      v_undo_ids || array(select tip_id from unnest(v_claims)),
      v_sender.member_id || array(select member_id from unnest(v_claims) union all select member_id from unnest(v_lines)));
  end if;
  if cardinality(v_claims) > 0 then
    perform bren.release_held_tips(v_claims);
  end if;
  if v_kind = 'none' then
    decision.receipt := jsonb_build_object('outcome', null, 'queued', false);
    return;
  elsif v_kind = 'tip' then
    select blocked into v_is_blocked from bren.members where id = v_sender.member_id for no key update;
  else
    select blocked into v_is_blocked from bren.members where id = v_sender.member_id;
  end if;

  -- Decide, and queue the reply -------------------------------------------------------------------
  v_refusal := case
    when v_intent ->> 'topic' in ('help', 'welcome') then null
    when v_settings.approved_chats_only and v_chat.approved is false and (v_kind = 'tip' or not v_chat.is_private)
      then 'chat_not_approved'
    when v_kind = 'question' then null
    when v_sender.id is null then 'anonymous_sender'
    when v_is_blocked then 'sender_blocked'
    else v_intent ->> 'code'
  end;
  v_message_id := nextval('bren.messages_id_seq');
  if v_refusal is not null then
    v_outcome := bren.refusal(v_refusal, v_sender.member_id);
  elsif v_kind = 'tip' then
    v_tipping := bren.decide_tips(v_settings, v_now, v_message_id, v_platform, v_sender.member_id, v_lines, v_intent);
    v_outcome := v_tipping.outcome;
    decision.tips := v_tipping.tips;
  elsif v_kind = 'undo' then
    v_outcome := bren.undo_tips(v_sender.member_id, v_undo_ids);
  else
    v_outcome := bren.answer_question(v_intent ->> 'topic', v_sender);
  end if;
  decision.sender_id := v_sender.member_id;
  decision.message := (v_message_id, v_platform, p_request ->> 'key', v_chat.id, v_sender.id, p_request ->> 'text', v_outcome, v_now);

  v_queued := not v_reply -> 'silentOn' ?| array['everything', coalesce(v_outcome ->> 'code', v_outcome ->> 'kind')];
  if v_queued then
    insert into bren.outbox (service, lane, payload)
    values (v_platform, v_chat.external_id, jsonb_build_object('outcome', v_outcome, 'target', v_reply -> 'target'));
  end if;
  if v_outcome ->> 'kind' = 'tipped' and jsonb_array_length(v_reply -> 'notices') > 0 then
    insert into bren.outbox (service, lane, payload)
    select v_platform, notice.lane, jsonb_build_object('outcome', v_outcome, 'target', notice.target)
    from jsonb_to_recordset(v_reply -> 'notices') as notice (lane text, target jsonb);
    v_queued := true;
  end if;
  decision.receipt := jsonb_build_object('outcome', v_outcome, 'queued', v_queued, 'chatTitle', v_chat.title);
end $$;

-- 080_messages/decide_tips.sql

-- Grants every line of a message, or none, and writes nothing. The caller has locked the sender.
create function bren.decide_tips(
  p_settings bren.settings, p_now timestamptz, p_message_id bigint, p_platform bren.platform, p_sender_id bigint,
  p_lines bren.tip_line[], p_intent jsonb, out outcome jsonb, out tips bren.tips[]
)
language plpgsql stable set search_path = '' as $$
declare
  c_max_recipients constant integer := 10;
  c_hold constant interval := '720 hours';
  v_value text := p_intent ->> 'value';
  v_allowance jsonb := bren.allowance_under(p_settings, p_now, p_sender_id);
  v_line bren.tip_line;
  v_needed bigint := 0;
  v_refusal text;
  v_is_to_self boolean := false;
  v_is_to_blocked boolean := false;
  v_tip bren.tips;
  v_told jsonb := '[]';
begin
  foreach v_line in array p_lines loop
    v_needed := v_needed + v_line.amount;
    v_refusal := least(v_refusal, v_line.refusal);
    v_is_to_self := v_is_to_self or v_line.member_id = p_sender_id;
    perform from bren.members where id = v_line.member_id and blocked;
    v_is_to_blocked := v_is_to_blocked or found;
  end loop;
  if cardinality(p_lines) > 1 then
    -- One line for each recipient. A sum past the largest allowance is refused below.
    p_lines := array(
      select (least(sum(amount), 2e9), member_id, held_for, null)::bren.tip_line
      from unnest(p_lines) with ordinality group by member_id, held_for order by min(ordinality));
  end if;
  v_refusal := case
    when v_refusal is not null then v_refusal
    when v_is_to_self then 'self_tip'
    when cardinality(p_lines) > c_max_recipients then 'too_many_recipients'
    when v_is_to_blocked then 'recipient_blocked'
    -- A reaction has no room for a hashtag.
    when p_settings.value_required and v_value is null and p_intent ->> 'via' = 'text' then 'value_required'
    when (v_allowance ->> 'total')::integer = 0 then 'no_allowance'
    when v_needed > (v_allowance ->> 'remaining')::integer then 'over_allowance'
  end;
  if v_refusal is not null then
    outcome := bren.refusal(v_refusal, p_sender_id) || jsonb_build_object('needed', v_needed);
    return;
  end if;

  v_tip.message_id := p_message_id;
  v_tip.platform := p_platform;
  v_tip.sender_id := p_sender_id;
  v_tip.value := v_value;
  v_tip.allowance := v_allowance ->> 'total';
  v_tip.allowance_period := p_settings.tipping_period;
  v_tip.day := p_now at time zone p_settings.time_zone;
  v_tip.recorded_at := p_now;
  foreach v_line in array p_lines loop
    v_tip.amount := v_line.amount;
    v_tip.recipient_id := v_line.member_id;
    v_tip.held_for := v_line.held_for;
    v_tip.held_until := case when v_line.held_for is not null then p_now + c_hold end;
    v_tip.status := case when v_line.held_for is null then 'paid' else 'held' end;
    tips := tips || v_tip;
    v_told := v_told || jsonb_build_object(
      'name', coalesce(v_line.held_for, bren.member_name(v_line.member_id)),
      'amount', v_line.amount, 'held', v_line.held_for is not null);
  end loop;
  outcome := jsonb_build_object(
    'kind', 'tipped', 'tips', v_told, 'value', v_value,
    'allowance', v_allowance || jsonb_build_object('remaining', (v_allowance ->> 'remaining')::integer - v_needed));
end $$;

-- 080_messages/receive_message.sql

-- Records one message from any platform, whole and once. p_request is a MessageRequest and the
-- result a Receipt, both in shared/messages/.
create function bren.receive_message(p_request jsonb, p_settings_version integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_decision bren.decision := bren.decide_message(p_request, p_settings_version);
begin
  if (v_decision.message).id is not null then
    perform bren.record_decisions(array[v_decision]);
  end if;
  return v_decision.receipt;
end $$;

-- 080_messages/receive_messages.sql

-- Whether each of these would have been decided the same with the earlier ones already written.
create function bren.are_independent(p_decisions bren.decision[]) returns boolean
language plpgsql immutable set search_path = '' as $$
begin
  return (
    select count(distinct sender_id) = count(sender_id)
      and count(distinct (message).key) = count((message).key)
      -- An answer to a question reads other members' points, and a held tip waits for another message.
      and count(*) filter (where (message).outcome ->> 'kind' not in ('tipped', 'refused')) = 0
      and count(*) filter (where (message).outcome @> '{"tips": [{"held": true}]}') = 0
    from unnest(p_decisions));
end $$;

-- Does what bren.receive_message would do for each pair of arguments in turn, in one transaction.
-- Holding one message's locks while taking the next one's breaks the lock order. So a batch never
-- waits long: it undoes itself and returns null, well before Postgres would look for a deadlock.
create function bren.receive_messages(p_readings jsonb) returns jsonb
language plpgsql set search_path = '' set lock_timeout = '20ms' as $$
declare
  v_decisions bren.decision[];
begin
  begin
    v_decisions := array(
      select bren.decide_message(reading -> 0, (reading -> 1)::integer) from jsonb_array_elements(p_readings) as reading);
    if not bren.are_independent(v_decisions) then
      raise sqlstate 'BRDEP';
    end if;
    perform bren.record_decisions(v_decisions);
    return (select jsonb_agg(receipt) from unnest(v_decisions));
  exception when sqlstate 'BRDEP' then
    return (
      select jsonb_agg(bren.receive_message(reading -> 0, (reading -> 1)::integer))
      from jsonb_array_elements(p_readings) as reading);
  end;
exception when lock_not_available then
  return null;
end $$;

-- 080_messages/record_decisions.sql

-- Stores each outcome under its message's key, with its tips and their entries. It is one statement,
-- so the recipients' totals are locked last and in order. Left to choose, Postgres would plan it afresh
-- for every lone message.
create function bren.record_decisions(p_decisions bren.decision[]) returns void
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  with stored as (
    insert into bren.messages select (message).* from unnest(p_decisions) where (message).id is not null
  ), given as (
    insert into bren.tips (message_id, platform, sender_id, recipient_id, held_for, held_until, amount, value, status,
      allowance, allowance_period, day, recorded_at)
    select message_id, platform, tip.sender_id, recipient_id, held_for, held_until, amount, value, status,
      allowance, allowance_period, day, recorded_at
    from unnest(p_decisions) as decision, unnest(decision.tips) as tip
    returning *
  )
  insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value, recorded_at)
  select 'tip', id, sender_id, recipient_id, amount, day, platform, value, recorded_at from given;
end $$;

-- 080_messages/refusal.sql

create function bren.refusal(p_code text, p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_build_object(
    'kind', 'refused', 'code', p_code,
    'allowance', case when p_member_id is not null then bren.allowance(p_member_id) end);
end $$;

-- 080_messages/resolve_recipients.sql

-- Turns a message's awards into lines. Two names for one member, under one amount, count once.
create function bren.resolve_recipients(p_platform bren.platform, p_chat_id bigint, p_awards jsonb)
returns bren.tip_line[]
language plpgsql stable set search_path = '' as $$
declare
  v_award jsonb;
  v_to jsonb;
  v_external_id text;
  v_line bren.tip_line;
  v_award_lines bren.tip_line[];
  v_lines bren.tip_line[] := '{}';
begin
  for v_award_index in 0 .. jsonb_array_length(p_awards) - 1 loop
    v_award := p_awards -> v_award_index;
    v_award_lines := '{}';
    for v_index in 0 .. jsonb_array_length(v_award -> 'recipients') - 1 loop
      v_to := v_award -> 'recipients' -> v_index;
      v_line := ((v_award ->> 'amount')::integer, null, null, null);
      case v_to ->> 'kind'
        when 'account', 'author' then
          v_external_id := v_to ->> 'id';
          if v_to ->> 'kind' = 'author' then
            select external_id into v_external_id from bren.message_authors
            where chat_id = p_chat_id and message_id = v_to ->> 'messageId';
          end if;
          select member_id into v_line.member_id from bren.identities
          where platform = p_platform and external_id = v_external_id;
          if not found then
            v_line.refusal := 'unknown_author';
          end if;
        when 'handle' then
          select member_id into v_line.member_id from bren.identities
          where platform = p_platform and handle = v_to ->> 'handle';
          if not found then
            v_line.held_for := v_to ->> 'handle';
            v_line.refusal := v_to ->> 'refusalIfUnknown';
          end if;
        when 'refused' then
          v_line.refusal := v_to ->> 'code';
      end case;
      if array_position(v_award_lines, v_line) is null then
        v_award_lines := v_award_lines || v_line;
      end if;
    end loop;
    v_lines := v_lines || v_award_lines;
  end loop;
  return v_lines;
end $$;

-- 080_messages/undo_tips.sql

-- The tips of a member's last tipping message, whatever has become of them.
create function bren.last_tips(p_member_id bigint) returns bigint[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select id from bren.tips where message_id = (
      -- A row comparison keeps the planner on the sender's index, however old that tip is.
      select message_id from bren.tips
      where (sender_id, id) > (p_member_id, 0) and sender_id <= p_member_id
      order by sender_id desc, id desc limit 1));
end $$;

-- The caller has locked the tips with bren.lock_accounts.
create function bren.undo_tips(p_member_id bigint, p_tip_ids bigint[]) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_recorded_at timestamptz;
  v_points bigint;
begin
  select min(recorded_at) into v_recorded_at from bren.tips where id = any (p_tip_ids) and status in ('paid', 'held');
  if v_recorded_at is null then
    return bren.refusal('nothing_to_undo', p_member_id);
  elsif bren.now() > v_recorded_at + interval '5 minutes' then
    return bren.refusal('undo_too_late', p_member_id);
  end if;

  v_points := bren.reverse_tips(p_tip_ids, 'undone', null);
  return jsonb_build_object('kind', 'undone', 'points', v_points, 'allowance', bren.allowance(p_member_id));
end $$;

-- 090_jobs/00_tables.sql

-- Each job is declared here and nowhere else, and runs the function bren.<name>(). Every one is
-- safe to repeat and catches up by itself. Schedules are in GMT.
create table bren.jobs (
  name text primary key,
  schedule text not null,
  purpose text not null,
  -- How long after its last success a job counts as overdue.
  overdue_after interval not null,
  last_run_at timestamptz,
  last_affected bigint
);
alter table bren.jobs enable row level security;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  -- Monday 00:00 is a different GMT time in summer, and the zone is a setting, so this asks often.
  ('close_weeks', '*/15 * * * *', '1 hour', 'Record each finished week and queue its digest'),
  ('expire_held_tips', '7 * * * *', '3 hours', 'Return held tips that nobody claimed in 30 days'),
  ('fold_boards', '* * * * *', '10 minutes', 'Fold the latest entries into the leaderboards'),
  ('wake_worker', '* * * * *', '5 minutes', 'Call the worker while messages or payouts are waiting'),
  ('prune', '23 9 * * *', '2 days', 'Delete old outbox rows, message authors and cron''s own log');

-- Each finished week, with its figures as they stood when it was closed.
create table bren.weeks (
  starts_on date primary key,
  points bigint not null,
  tips bigint not null,
  senders bigint not null
);
alter table bren.weeks enable row level security;

-- 090_jobs/call_function.sql

-- Posts to an edge function with the secret key. pg_net sends the request once this transaction has committed.
create function bren.call_function(p_path text) returns void
language plpgsql set search_path = '' as $$
declare
  v_api_url text := (select decrypted_secret from vault.decrypted_secrets where name = 'bren_api_url');
  v_secret_key text := (select decrypted_secret from vault.decrypted_secrets where name = 'bren_secret_key');
begin
  if v_api_url is null or v_secret_key is null then
    raise exception 'The % cannot be called: Vault needs the secrets bren_api_url and bren_secret_key', p_path;
  end if;
  perform net.http_post(
    url := rtrim(v_api_url, '/') || '/functions/v1/' || p_path,
    headers := jsonb_build_object('content-type', 'application/json', 'apikey', v_secret_key),
    body := '{}'::jsonb,
    timeout_milliseconds := 10000);
end $$;

create function bren.call_worker() returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.call_function('worker');
end $$;

-- 090_jobs/close_weeks.sql

-- Closes every finished week that is still open. Allowances do not wait for this.
create function bren.close_weeks() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_last_week date := bren.period_start('week', bren.today()) - 7;
  v_week bren.weeks;
  v_closed bigint := 0;
begin
  for v_week in
    insert into bren.weeks (starts_on, points, tips, senders)
    select week, figures.*
    from generate_series(
      bren.period_start('week', (select min(day) from bren.tips))::timestamp, v_last_week::timestamp, interval '7 days') as week
    cross join lateral bren.weekly_giving(week::date) as figures
    where not exists (select from bren.weeks where starts_on = week::date)
    returning *
  loop
    v_closed := v_closed + 1;
    -- After an outage only the latest week is still news.
    continue when v_week.starts_on <> v_last_week or v_week.tips = 0;

    with digest as materialized (
      select jsonb_build_object(
        'kind', 'digest', 'startsOn', v_week.starts_on, 'points', v_week.points, 'tips', v_week.tips,
        'senders', v_week.senders,
        'top', bren.leaderboard('week', 'received', null, null, 5, null, v_week.starts_on) -> 'entries') as outcome
    )
    insert into bren.outbox (service, lane, payload)
    select chats.platform, chats.external_id, jsonb_build_object('outcome', digest.outcome)
    from bren.chats, bren.settings, digest
    where settings.weekly_digest and chats.bot_present and not chats.is_private and chats.moved_to is null
      and (chats.approved or not settings.approved_chats_only);
  end loop;
  return v_closed;
end $$;

-- 090_jobs/expire_held_tips.sql

create function bren.expire_held_tips() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_tip_ids bigint[];
begin
  perform bren.pin_membership();
  v_tip_ids := array(
    select id from bren.tips where status = 'held' and held_until <= bren.now() order by id for no key update);
  perform bren.lock_accounts(v_tip_ids, '{}');
  perform bren.reverse_tips(v_tip_ids, 'returned', 'Nobody with that name was seen in time');
  return cardinality(v_tip_ids);
end $$;

-- 090_jobs/overdue_jobs.sql

-- A job that has never run is late only once the community is older than the job's interval.
create function bren.overdue_jobs() returns setof text
language sql stable set search_path = '' as $$
  select name from bren.jobs
  where coalesce(last_run_at, (select created_at from bren.members order by id limit 1)) + overdue_after < bren.now()
$$;

-- 090_jobs/prune.sql

-- Deletes what no balance depends on. Messages stay: their keys are what makes a tip count once.
create function bren.prune() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_deleted bigint;
begin
  with sent as (
    delete from bren.outbox where status = 'sent' and finished_at < v_now - interval '7 days' returning 1
  ), dead as (
    delete from bren.outbox where status = 'dead' and finished_at < v_now - interval '90 days' returning 1
  ), lanes as (
    delete from bren.outbox_lanes where ready_at < v_now - interval '1 day' returning 1
  ), authors as (
    delete from bren.message_authors where recorded_at < v_now - interval '30 days' returning 1
  ), challenges as (
    delete from bren.wallet_challenges where expires_at < v_now - interval '1 hour' returning 1
  ), tokens as (
    delete from bren.link_tokens where expires_at < v_now - interval '1 day' returning 1
  )
  select count(*) into v_deleted
  from (
    table sent union all table dead union all table lanes union all table authors union all table tokens
    union all table challenges
  ) as deleted;

  -- Cron stamps its log by the real clock. Other applications' jobs keep their history.
  if to_regclass('cron.job_run_details') is not null then
    with runs as (
      delete from cron.job_run_details
      where starts_with(command, 'select bren.run_job(') and start_time < now() - interval '7 days' returning 1
    )
    select v_deleted + count(*) into v_deleted from runs;
  end if;
  return v_deleted;
end $$;

-- 090_jobs/run_job.sql

-- Runs a declared job. A failure is left to reach cron's log, and last_run_at stays behind.
create function bren.run_job(p_name text) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_affected bigint;
begin
  perform from bren.jobs where name = p_name for update;
  if not found then
    perform bren.reject('unknown_job', format('There is no job called "%s".', p_name));
  end if;
  execute format('select bren.%I()', p_name) into v_affected;
  update bren.jobs set last_run_at = bren.now(), last_affected = v_affected where name = p_name;
  return v_affected;
end $$;

-- 090_jobs/schedule_jobs.sql

-- Makes pg_cron's jobs match bren.jobs. A migration that changes that table calls this again.
create function bren.schedule_jobs() returns void
language plpgsql set search_path = '' as $$
declare
  v_hosted boolean := exists (select from pg_catalog.pg_roles where rolname = 'supabase_admin');
begin
  if not exists (select from pg_catalog.pg_available_extensions where name = 'pg_cron') then
    if v_hosted then
      raise exception 'pg_cron is not available, so the jobs in bren.jobs cannot be scheduled';
    end if;
    raise notice 'pg_cron is not available: something else must call bren.run_job for each row of bren.jobs';
    return;
  end if;

  create extension if not exists pg_cron with schema pg_catalog;
  if v_hosted then
    create extension if not exists pg_net with schema extensions;
  end if;
  perform cron.unschedule(jobid) from cron.job
  where starts_with(jobname, 'bren_') and jobname not in (select 'bren_' || name from bren.jobs);
  perform cron.schedule('bren_' || name, schedule, format('select bren.run_job(%L)', name)) from bren.jobs;
end $$;

-- 090_jobs/wake_worker.sql

-- Calls the worker if any lane is ready, or will be before the next run. Returns how many are,
-- counting the payouts as one.
create function bren.wake_worker() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_lanes bigint := bren.sender_has_work()::integer
    + (select count(*) from bren.waiting_lanes where ready_at <= bren.now() + interval '45 seconds');
begin
  if v_lanes > 0 then
    perform bren.call_worker();
  end if;
  return v_lanes;
end $$;

-- 100_audit/00_lineage.sql

-- Each member with itself and every member that it became part of, from which ledger entry on.
create view bren.lineage with (security_invoker) as
with recursive chain as (
  select id as member_id, id as heir_id, 0::bigint as after_entry, merged_into, merged_after_entry from bren.members
  union all
  select chain.member_id, heir.id, chain.merged_after_entry, heir.merged_into, heir.merged_after_entry
  from chain join bren.members as heir on heir.id = chain.merged_into
)
select member_id, heir_id, after_entry, merged_into is null as is_current from chain;

create type bren.audit_finding as (subject text, expected text, found text);

-- 100_audit/05_movements.sql

-- Each side of each entry, for the member that it counts for today. It is written apart from
-- bren.add_to_totals on purpose: a fault in one must show up against the other.
create view bren.movements with (security_invoker) as
select heir_id as member_id, side, day, platform, value, amount,
  case kind when 'award' then 0 when 'reversal' then -1 else 1 end as tips
from bren.ledger
cross join lateral (values (giver_id, bren.side 'given'), (receiver_id, 'received')) as party (member_id, side)
join bren.lineage on lineage.member_id = party.member_id and is_current;

-- 100_audit/audit_allowances.sql

-- Replays each member's spending in ledger order, with linked members' spending joining at the
-- link, and finds any tip that took it past the allowance of that moment.
create function bren.audit_allowances() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with replay as (
    select tip_id, kind = 'tip' and heir_id = giver_id as is_own_tip,
      sum(amount) over (partition by heir_id, day order by greatest(id, after_entry), after_entry, id) as spent_that_day,
      sum(amount) over (
        partition by heir_id, date_trunc('week', day::timestamp) order by greatest(id, after_entry), after_entry, id
      ) as spent_that_week
    from bren.ledger join bren.lineage on member_id = giver_id
  )
  select format('tip %s', tips.id), format('at most %s spent', tips.allowance), spent || ' spent'
  from replay
  join bren.tips on tips.id = replay.tip_id
  cross join lateral (
    select case tips.allowance_period when 'day' then spent_that_day else spent_that_week end as spent
  ) as period
  where is_own_tip and spent > tips.allowance;
$$;

-- 100_audit/audit_awards.sql

create function bren.audit_awards() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('award %s', awards.id),
    format('%s to member %s', coalesce(ledger.amount, 0), lineage.heir_id),
    format('%s to member %s', awards.amount, awards.member_id)
  from bren.awards
  left join bren.ledger on award_id = awards.id
  left join bren.lineage on lineage.member_id = receiver_id and is_current
  where (ledger.amount, lineage.heir_id) is distinct from (awards.amount, awards.member_id);
$$;

-- 100_audit/audit_boards.sql

-- Every row of every board must be what the entries add up to, less the changes still queued.
create function bren.audit_boards() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with folded as (
    select member_id, side, day, platform::text, value, amount, tips from bren.movements
    union all
    select member_id, side, day, nullif(platform, ''), nullif(value, ''), -points, -tips from bren.board_changes
  ), recomputed as (
    select member_id, side, period,
      case period when 'all' then date '1970-01-01' else date_trunc(period::text, day::timestamp)::date end as starts_on,
      case when grouping(platform) = 1 then '' else platform end as platform,
      case when grouping(value) = 1 then '' else value end as value,
      sum(amount) as points, sum(tips) as tips
    from folded, unnest('{week,month,all}'::bren.period[]) as period
    group by 1, 2, 3, 4, cube (folded.platform, folded.value)
  )
  select
    concat_ws(' ', 'member', member_id, side, period, case when period <> 'all' then starts_on end,
      nullif(platform, ''), '#' || nullif(value, '')),
    format('%s points in %s tips', coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0)),
    format('%s points in %s tips', coalesce(stored.points, 0), coalesce(stored.tips, 0))
  from (select * from recomputed where platform is not null and value is not null) as recomputed
  full join (
    select member_id, side, period, starts_on, platform, value, board_rows.points, board_rows.tips
    from bren.board_rows left join bren.boards on id = board_id
  ) as stored using (member_id, side, period, starts_on, platform, value)
  where (coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0)) <> (coalesce(stored.points, 0), coalesce(stored.tips, 0))

  union all
  select format('the sums of board %s', id),
    format('%s points in %s tips', coalesce(sums.points, 0), coalesce(sums.tips, 0)),
    format('%s points in %s tips', boards.points, boards.tips)
  from bren.boards
  left join (select board_id, sum(points) as points, sum(tips) as tips from bren.board_rows group by 1) as sums on board_id = id
  where (boards.points, boards.tips) <> (coalesce(sums.points, 0), coalesce(sums.tips, 0))

  union all
  select format('%s to %s points on board %s', points, points + width - 1, board_id),
    coalesce(counted.members, 0) || ' members', coalesce(levels.members, 0) || ' members'
  from (
    select board_id, width, board_rows.points / width * width as points, count(*) as members
    from bren.board_rows join bren.boards on id = board_id cross join bren.level_widths
    where platform = '' and value = '' and board_rows.points > 0 group by 1, 2, 3
  ) as counted
  full join bren.board_levels as levels using (board_id, width, points)
  where coalesce(counted.members, 0) <> coalesce(levels.members, 0);
$$;

-- 100_audit/audit_spending.sql

create function bren.audit_spending() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('member %s on %s', member_id, day),
    coalesce(recomputed.points, 0) || ' spent', coalesce(spending.points, 0) || ' spent'
  from (
    select heir_id as member_id, day, sum(amount) as points
    from bren.ledger join bren.lineage on lineage.member_id = giver_id and is_current
    group by 1, 2
  ) as recomputed
  full join bren.spending using (member_id, day)
  where coalesce(recomputed.points, 0) <> coalesce(spending.points, 0);
$$;

-- 100_audit/audit_tips.sql

-- Each tip's entries must add up to what its status says, for the members that it names.
create function bren.audit_tips() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with entered as (
    select tip_id,
      coalesce(sum(ledger.amount) filter (where giver.heir_id = tips.sender_id), 0) as given,
      coalesce(sum(ledger.amount) filter (where receiver.heir_id = tips.recipient_id), 0) as received
    from bren.ledger
    join bren.tips on tips.id = tip_id and tips.day = ledger.day
    left join bren.lineage as giver on giver.member_id = giver_id and giver.is_current
    left join bren.lineage as receiver on receiver.member_id = receiver_id and receiver.is_current
    group by tip_id
  )
  select format('%s tip %s', status, id),
    format('%s given, %s received', coalesce(given, 0), coalesce(received, 0)),
    format('%s given, %s received', stated_given, stated_received)
  from bren.tips
  left join entered on tip_id = id
  cross join lateral (
    select amount * (status in ('paid', 'held'))::integer as stated_given,
      amount * (status = 'paid')::integer as stated_received
  ) as stated
  where (given, received) is distinct from (stated_given, stated_received);
$$;

-- 100_audit/audit_totals.sql

create function bren.audit_totals() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('member %s %s', member_id, side),
    format('%s points in %s tips', coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0)),
    format('%s points in %s tips', coalesce(totals.points, 0), coalesce(totals.tips, 0))
  from (select member_id, side, sum(amount) as points, sum(tips) as tips from bren.movements group by 1, 2) as recomputed
  full join bren.totals using (member_id, side)
  where (coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0))
    <> (coalesce(totals.points, 0), coalesce(totals.tips, 0));
$$;

-- 100_audit/run_audit.sql

-- Runs every function that returns audit findings. Being stable, they all see one snapshot, so the
-- audit can run while tips arrive.
create function bren.run_audit(p_examples integer) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_function regproc;
  v_check text;
  v_result jsonb;
  v_checks jsonb := '[]';
begin
  for v_function, v_check in
    select oid, substr(proname, length('audit_') + 1) from pg_catalog.pg_proc
    where prorettype = 'bren.audit_finding'::regtype order by proname
  loop
    execute format(
      $query$
        select jsonb_build_object(
          'differences', count(*),
          'examples', coalesce(jsonb_agg(to_jsonb(finding) - 'ordinality') filter (where ordinality <= $1), '[]'))
        from %s() with ordinality as finding
      $query$, v_function)
    into v_result using p_examples;
    v_checks := v_checks || (v_result || jsonb_build_object('name', v_check));
  end loop;
  return jsonb_build_object('entries', (select count(*) from bren.ledger), 'checks', v_checks);
end $$;

-- 110_accounts/00_tables.sql

-- Which Supabase Auth user signs in as which identity. A wallet's address here is a random one.
create table bren.sign_ins (
  identity_id bigint primary key references bren.identities,
  email text not null unique,
  auth_user_id uuid unique references auth.users on delete set null
);
alter table bren.sign_ins enable row level security;

create table bren.roles (
  member_id bigint not null references bren.members,
  role text not null constraint role_is_known check (role in ('admin')),
  primary key (member_id, role)
);
alter table bren.roles enable row level security;

-- Only the hash is kept, so reading this table links nothing.
create table bren.link_tokens (
  token_hash bytea primary key,
  identity_id bigint not null references bren.identities,
  expires_at timestamptz not null,
  used_at timestamptz
);
create index on bren.link_tokens (identity_id);
alter table bren.link_tokens enable row level security;

-- 110_accounts/appoint_admin.sql

-- Makes whoever signs in with this address an admin. For the database owner, to name the first one.
create function bren.appoint_admin(p_email text) returns void
language plpgsql set search_path = '' as $$
declare
  v_identity bren.identities;
begin
  if trim(p_email) !~ '^[^@[:space:]]+@[^@[:space:]]+$' then
    perform bren.reject('bad_email', format('"%s" is not an email address.', p_email));
  end if;
  perform bren.pin_membership();
  v_identity := bren.ensure_identity('email', lower(trim(p_email)));
  insert into bren.sign_ins (identity_id, email) values (v_identity.id, v_identity.external_id) on conflict do nothing;
  insert into bren.roles (member_id, role) values (v_identity.member_id, 'admin') on conflict do nothing;
end $$;

-- 110_accounts/current_member.sql

-- For policies: the signed-in person's member, or null.
create function bren.current_member_id() returns bigint
language plpgsql stable security definer set search_path = '' as $$
begin
  return (
    select member_id from bren.sign_ins join bren.identities on identities.id = identity_id
    where auth_user_id = auth.uid());
end $$;

create function bren.is_admin() returns boolean
language plpgsql stable security definer set search_path = '' as $$
begin
  return exists (select from bren.roles where member_id = bren.current_member_id() and role = 'admin');
end $$;

grant execute on function bren.current_member_id, bren.is_admin to authenticated;

comment on function bren.current_member_id is 'Open to anyone: it tells callers only who they are themselves.';
comment on function bren.is_admin is 'Open to anyone: it tells callers only their own role.';

-- 110_accounts/detach_identity.sql

-- Makes an account a member of its own again. Points stay behind, and so does its allowance until
-- the period ends, so unlinking never yields a fresh one. The caller holds bren.lock_membership().
create function bren.detach_identity(p_identity_id bigint) returns void
language plpgsql set search_path = '' as $$
declare
  v_new_member_id bigint;
begin
  insert into bren.members (hidden, blocked)
  select hidden, blocked from bren.members where id = (select member_id from bren.identities where id = p_identity_id)
  returning id into v_new_member_id;

  perform bren.bind_allowance(p_identity_id);
  update bren.identities set member_id = v_new_member_id where id = p_identity_id;
  delete from bren.link_tokens where identity_id = p_identity_id and used_at is null;
end $$;

-- 110_accounts/has_sign_in.sql

create function bren.has_sign_in(p_member_id bigint) returns boolean
language sql stable set search_path = '' as $$
  select exists (select from bren.identities join bren.sign_ins on identity_id = id where member_id = p_member_id)
$$;

-- 110_accounts/issue_link_token.sql

-- A single-use proof of this identity, made as it is sent so that no table holds it in clear.
-- It replaces any earlier one.
create function bren.issue_link_token(p_identity_id bigint) returns text
language plpgsql set search_path = '' as $$
declare
  v_token text := replace(gen_random_uuid()::text || gen_random_uuid()::text, '-', '');
begin
  delete from bren.link_tokens where identity_id = p_identity_id and used_at is null;
  insert into bren.link_tokens (token_hash, identity_id, expires_at)
  values (sha256(convert_to(v_token, 'UTF8')), p_identity_id, bren.now() + interval '15 minutes');
  return v_token;
end $$;

-- 110_accounts/merge_members.sql

-- Joins two members' points, spending and accounts, and returns the one that remains. The caller
-- holds bren.lock_membership(), so no tip is in flight. Every table that names a member moves here.
create function bren.merge_members(p_one bigint, p_other bigint) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_heir bigint;
  v_absorbed bren.members;
begin
  if p_one = p_other then
    return p_one;
  end if;

  -- The longer history stays put: it keeps its profile's address, and fewer rows are rewritten.
  select id into v_heir from unnest(array[p_one, p_other]) as id
  order by bren.points(id, 'received', 'all') + bren.points(id, 'given', 'all') desc, id limit 1;

  update bren.members set merged_into = v_heir, merged_after_entry = (select coalesce(max(id), 0) from bren.ledger)
  where id in (p_one, p_other) and id <> v_heir
  returning * into v_absorbed;
  update bren.members
  set hidden = hidden or v_absorbed.hidden, blocked = blocked or v_absorbed.blocked,
    created_at = least(created_at, v_absorbed.created_at)
  where id = v_heir;

  with moved as (delete from bren.totals where member_id = v_absorbed.id returning *)
  insert into bren.totals as totals (member_id, side, points, tips) select v_heir, side, points, tips from moved
  on conflict (member_id, side) do update set points = totals.points + excluded.points, tips = totals.tips + excluded.tips;
  perform bren.move_on_boards(v_absorbed.id, v_heir);

  with moved as (delete from bren.spending where member_id = v_absorbed.id returning *)
  insert into bren.spending as spending (member_id, day, points) select v_heir, day, points from moved
  on conflict (member_id, day) do update set points = spending.points + excluded.points;

  with moved as (delete from bren.roles where member_id = v_absorbed.id returning *)
  insert into bren.roles (member_id, role) select v_heir, role from moved on conflict do nothing;

  update bren.identities set member_id = v_heir where member_id = v_absorbed.id;
  update bren.identities set allowance_member_id = v_heir where allowance_member_id = v_absorbed.id;
  update bren.tips set sender_id = v_heir where sender_id = v_absorbed.id;
  update bren.tips set recipient_id = v_heir where recipient_id = v_absorbed.id;
  update bren.awards set member_id = v_heir where member_id = v_absorbed.id;
  update bren.imported_rows set member_id = v_heir where member_id = v_absorbed.id;
  perform bren.merge_affiliates(v_heir, v_absorbed.id);
  perform bren.merge_claimants(v_heir, v_absorbed.id);
  return v_heir;
end $$;

-- 110_accounts/require_admin.sql

-- The first statement of a long report. That reads one snapshot, so it need not hold membership
-- still, which would keep a link waiting and every tip behind the link.
create function bren.require_admin_to_read() returns void
language plpgsql stable set search_path = '' as $$
begin
  if not bren.is_admin() then
    raise insufficient_privilege using message = 'Only an admin can do this.', hint = 'not_admin';
  end if;
end $$;

-- The first statement of every other admin's function.
create function bren.require_admin() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  perform bren.require_admin_to_read();
  return v_member_id;
end $$;

-- 110_accounts/require_member.sql

-- The first statement of every member's function. Returns the caller's member, which stays theirs
-- until the transaction ends; on a first sign-in it creates one. Only a function that links or
-- unlinks passes p_changes_membership.
create function bren.require_member(p_changes_membership boolean default false) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_email text := (select lower(email) from auth.users where id = auth.uid() and email_confirmed_at is not null);
  v_identity bren.identities;
begin
  if v_email is null then
    raise insufficient_privilege using message = 'Sign in first.', hint = 'not_signed_in';
  elsif p_changes_membership then
    perform bren.lock_membership();
  else
    perform bren.pin_membership();
  end if;

  if bren.current_member_id() is null then
    if not exists (select from bren.sign_ins where email = v_email) then
      v_identity := bren.ensure_identity('email', v_email);
      insert into bren.sign_ins (identity_id, email) values (v_identity.id, v_email) on conflict do nothing;
    end if;
    update bren.sign_ins set auth_user_id = auth.uid() where email = v_email and auth_user_id is null;
    if bren.current_member_id() is null then
      raise insufficient_privilege using
        message = 'This email address belongs to an account that now signs in with another.', hint = 'email_in_use';
    end if;
  end if;
  return bren.current_member_id();
end $$;

-- 112_admin_log/admin_log.sql

create table bren.admin_log (
  id bigint primary key generated always as identity,
  admin_id bigint not null references bren.members,
  action text not null,
  details jsonb not null,
  recorded_at timestamptz not null default bren.now()
);
create index on bren.admin_log (admin_id);
alter table bren.admin_log enable row level security;
create trigger append_only before update or delete or truncate on bren.admin_log
for each statement execute function bren.forbid_change();

grant select on bren.admin_log to authenticated;
create policy "Admins read the audit log" on bren.admin_log for select to authenticated using ((select bren.is_admin()));

-- Every admin's function that changes something calls this, in the same transaction.
create function bren.log_admin_act(p_admin_id bigint, p_action text, p_details jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.admin_log (admin_id, action, details) values (p_admin_id, p_action, p_details);
end $$;

-- 115_policies/core_functions.sql

-- Views and reports run as their reader, so they need these. All are invoker functions outside the
-- Data API, and show a caller only what RLS does.
grant execute on function
  bren.member_name, bren.heir_of, bren.today, bren.period_start, bren.is_in_this_period, bren.iso_time, bren.points,
  bren.allowance, bren.allowance_under, bren.reject
to authenticated;

-- 115_policies/core_tables.sql

-- Who may read the core tables. Nobody may write one directly, and a table not named here is closed.
grant select on bren.settings, bren.tiers to anon, authenticated;
create policy "Anyone can read the settings" on bren.settings for select to anon, authenticated using (true);
create policy "Anyone can read the tiers" on bren.tiers for select to anon, authenticated using (true);

grant select on
  bren.members, bren.identities, bren.roles, bren.tips, bren.awards, bren.totals, bren.spending,
  bren.tier_grants, bren.verified_addresses, bren.held_tiers,
  bren.chats, bren.messages, bren.ledger, bren.outbox, bren.outbox_lanes, bren.jobs, bren.weeks,
  bren.boards, bren.board_rows, bren.board_levels, bren.board_changes
to authenticated;

create policy "Members read themselves, and admins everyone" on bren.members for select to authenticated
using ((select bren.is_admin()) or id = (select bren.current_member_id()));

create policy "Members read their own accounts, and admins all" on bren.identities for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Members read their own roles, and admins all" on bren.roles for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Members read the tips they gave or got, and admins all" on bren.tips for select to authenticated
using ((select bren.is_admin()) or (select bren.current_member_id()) in (sender_id, recipient_id));

create policy "Members read their own awards, and admins all" on bren.awards for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Members read their own totals, and admins all" on bren.totals for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Members read their own spending, and admins all" on bren.spending for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Admins read tier grants" on bren.tier_grants for select to authenticated using ((select bren.is_admin()));
create policy "Admins read verified addresses" on bren.verified_addresses for select to authenticated
using ((select bren.is_admin()));
create policy "Admins read chats" on bren.chats for select to authenticated using ((select bren.is_admin()));
create policy "Admins read messages" on bren.messages for select to authenticated using ((select bren.is_admin()));
create policy "Admins read the ledger" on bren.ledger for select to authenticated using ((select bren.is_admin()));
create policy "Admins read the outbox" on bren.outbox for select to authenticated using ((select bren.is_admin()));
create policy "Admins read outbox lanes" on bren.outbox_lanes for select to authenticated using ((select bren.is_admin()));
create policy "Admins read jobs" on bren.jobs for select to authenticated using ((select bren.is_admin()));
create policy "Admins read closed weeks" on bren.weeks for select to authenticated using ((select bren.is_admin()));
create policy "Admins read boards" on bren.boards for select to authenticated using ((select bren.is_admin()));
create policy "Admins read their rows" on bren.board_rows for select to authenticated using ((select bren.is_admin()));
create policy "Admins read their levels" on bren.board_levels for select to authenticated using ((select bren.is_admin()));
create policy "Admins read their changes" on bren.board_changes for select to authenticated using ((select bren.is_admin()));

-- 120_members_site/00_tables.sql

-- The nonce of each message that a wallet was asked to sign.
create table bren.wallet_challenges (
  nonce text collate "C" primary key default replace(gen_random_uuid()::text, '-', ''),
  address text not null,
  -- The public id of the member that the message links the wallet to. Null for a sign-in.
  links_to uuid,
  issued_at timestamptz not null default bren.now(),
  expires_at timestamptz not null default bren.now() + interval '10 minutes',
  signed_at timestamptz,
  linked_at timestamptz
);
alter table bren.wallet_challenges enable row level security;

-- 120_members_site/accept_wallet_signature.sql

-- Spends the nonce of a message whose signature the auth function has checked.
create function bren.accept_wallet_signature(p_message jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_clock_skew constant interval := '2 minutes';
  v_challenge bren.wallet_challenges;
begin
  select * into v_challenge from bren.wallet_challenges where nonce = p_message ->> 'nonce' for update;
  if not found or v_challenge.address <> lower(p_message ->> 'address') then
    perform bren.reject('unknown_nonce', 'This site did not ask that wallet to sign this message. Start again.');
  elsif v_challenge.links_to is distinct from (p_message ->> 'linksTo')::uuid then
    perform bren.reject('wrong_purpose', 'This message was issued for something else. Start again.');
  elsif v_challenge.signed_at is not null then
    perform bren.reject('nonce_used', 'This message has been used already. Start again.');
  elsif v_now >= least(v_challenge.expires_at, (p_message ->> 'expirationTime')::timestamptz) then
    perform bren.reject('message_expired', 'This message has expired. Start again.');
  elsif v_now < (p_message ->> 'notBefore')::timestamptz then
    perform bren.reject('message_not_yet_valid', 'This message is not valid yet.');
  elsif (p_message ->> 'issuedAt')::timestamptz not between v_challenge.issued_at - v_clock_skew and v_now + v_clock_skew then
    perform bren.reject('bad_issued_at', 'This message is dated before its nonce, or in the future. Check your clock.');
  end if;
  update bren.wallet_challenges set signed_at = v_now where nonce = v_challenge.nonce;
end $$;

-- 120_members_site/community_settings.sql

create function bren.community_settings() returns jsonb
language sql stable security definer set search_path = '' as $$ select bren.settings_json() $$;
comment on function bren.community_settings is 'Open to anyone: every page shows the settings, and none is secret.';

create function public.community_settings() returns jsonb
language sql stable set search_path = '' as $$ select bren.community_settings() $$;

grant execute on function bren.community_settings, public.community_settings to anon, authenticated;

-- 120_members_site/issue_wallet_challenge.sql

create function bren.issue_wallet_challenge(p_address text, p_links_to uuid) returns jsonb
language sql set search_path = '' as $$
  insert into bren.wallet_challenges (address, links_to) values (lower(p_address), p_links_to)
  returning jsonb_build_object('nonce', nonce, 'issuedAt', bren.iso_time(issued_at), 'expiresAt', bren.iso_time(expires_at))
$$;

-- 120_members_site/link_account.sql

create function bren.find_link_token(p_token text) returns bren.link_tokens
language sql stable set search_path = '' as $$
  select * from bren.link_tokens where token_hash = sha256(convert_to(p_token, 'UTF8'))
$$;

-- Whether the caller has yet to spend this token. It rejects one that they may not spend, and takes
-- no lock, so a bad token never pauses the tips. Once false it is never true again.
create function bren.account_link_is_due(p_token text) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_token bren.link_tokens := bren.find_link_token(p_token);
  v_owner_id bigint := (select member_id from bren.identities where id = v_token.identity_id);
  v_is_own boolean := v_owner_id is not distinct from bren.current_member_id();
begin
  if v_owner_id is null then
    perform bren.reject('unknown_token', 'This link is not one that we know. It may be cut short, or a newer one replaced it.');
  elsif v_token.used_at is not null then
    if v_is_own then
      return false;
    end if;
    perform bren.reject('token_used', 'This link has been used already. Each one works once.');
  elsif v_token.expires_at <= bren.now() then
    perform bren.reject('token_expired', 'This link has expired. Each one works for 15 minutes.');
  -- Otherwise sending one's link to somebody would be a way into their account.
  elsif not v_is_own then
    perform bren.refuse_site_sign_in(v_owner_id);
    if bren.has_sign_in(v_owner_id) then
      perform bren.reject('has_sign_in',
        'This account belongs to a member who signs in through the Mini App. If that is you, link Farcaster in Settings, '
        'which brings this account with it.');
    end if;
  end if;
  perform bren.refuse_blocked_link(v_owner_id);
  return true;
end $$;

-- Joins the caller and the member whose account the token proves.
create function bren.link_account(p_token text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member(p_changes_membership => bren.account_link_is_due(p_token));
  v_token bren.link_tokens := bren.find_link_token(p_token);
begin
  -- Asked again, because the answer may have changed during the wait for the lock.
  if not bren.account_link_is_due(p_token) then
    return;
  end if;
  update bren.link_tokens set used_at = bren.now() where token_hash = v_token.token_hash;
  perform bren.merge_members(v_member_id, (select member_id from bren.identities where id = v_token.identity_id));
end $$;

create function public.link_account(token text) returns void
language sql set search_path = '' as $$ select bren.link_account(token) $$;

grant execute on function bren.link_account, public.link_account to authenticated;

-- 120_members_site/link_wallet.sql

-- Whether the caller has yet to make this link. It rejects one that they may not make, and takes no
-- lock, so a bad request never pauses the tips. Once false it is never true again.
create function bren.wallet_link_is_due(p_nonce text) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_challenge bren.wallet_challenges;
  v_owner_id bigint;
begin
  select * into v_challenge from bren.wallet_challenges where nonce = p_nonce and signed_at is not null;
  select member_id into v_owner_id from bren.identities where platform = 'wallet' and external_id = v_challenge.address;

  if v_challenge.links_to is null then
    perform bren.reject('unknown_nonce', 'No wallet has signed this link. Start again.');
  elsif v_challenge.linked_at is not null then
    if v_owner_id = bren.current_member_id() then
      return false;
    end if;
    perform bren.reject('nonce_used', 'This message has been used already. Start again.');
  elsif not exists (select from bren.members where id = bren.current_member_id() and public_id = v_challenge.links_to) then
    perform bren.reject('wrong_member', 'This message links the wallet to another member. Start again.');
  elsif v_challenge.expires_at <= bren.now() then
    perform bren.reject('message_expired', 'This message has expired. Start again.');
  end if;
  perform bren.refuse_blocked_link(v_owner_id);
  return true;
end $$;

-- Links the wallet that signed this nonce's message. If it is a member already, the two become one.
create function bren.link_wallet(p_nonce text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member(p_changes_membership => bren.wallet_link_is_due(p_nonce));
  v_address text;
begin
  -- Asked again, because the answer may have changed during the wait for the lock.
  if not bren.wallet_link_is_due(p_nonce) then
    return;
  end if;
  update bren.wallet_challenges set linked_at = bren.now() where nonce = p_nonce returning address into v_address;
  insert into bren.identities (member_id, platform, external_id) values (v_member_id, 'wallet', v_address)
  on conflict (platform, external_id) do update set linked_at = bren.now() where identities.member_id <> v_member_id;
  perform bren.merge_members(
    v_member_id, (select member_id from bren.identities where platform = 'wallet' and external_id = v_address));
end $$;

create function public.link_wallet(nonce text) returns void
language sql set search_path = '' as $$ select bren.link_wallet(nonce) $$;

grant execute on function bren.link_wallet, public.link_wallet to authenticated;

-- 120_members_site/member_profile.sql

-- Null for a member who is unknown, hidden or blocked, so that nobody can tell which. A merged
-- member's id gives the profile of the member that they became.
create function bren.member_profile(p_public_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_member bren.members;
begin
  select * into v_member from bren.members
  where id = (select bren.heir_of(id) from bren.members where public_id = p_public_id);
  if v_member.id is null or v_member.hidden or v_member.blocked then
    return null;
  end if;

  return bren.public_person(v_member.id) || jsonb_build_object(
    'since', bren.iso_time(v_member.created_at),
    'standing', bren.standing(v_member.id),
    'values', (
      select coalesce(jsonb_agg(jsonb_build_object('value', value, 'points', points) order by points desc, value), '[]')
      from (
        select value, sum(points) as points from bren.board_parts
        where member_id = v_member.id and side = 'received' and period = 'all' and platform = '' and value <> ''
        group by value having sum(points) > 0) as by_value),
    'thanks', (
      select coalesce(jsonb_agg(jsonb_build_object(
        'from', bren.public_person(sender_id), 'amount', amount, 'value', value, 'platform', platform,
        'at', bren.iso_time(recorded_at)
      ) order by id desc), '[]')
      from (
        select * from bren.tips where recipient_id = v_member.id and sender_id <> v_member.id and status = 'paid'
        order by id desc limit 8
      ) as latest));
end $$;
comment on function bren.member_profile is
  'Open to anyone: profiles are public, and hold no message text, no account id and no member who has hidden.';

create function public.member_profile(profile_id uuid) returns jsonb
language sql stable set search_path = '' as $$ select bren.member_profile(profile_id) $$;

grant execute on function bren.member_profile, public.member_profile to anon, authenticated;

-- 120_members_site/my_account.sql

-- Who is signed in, for the top of every page.
create function bren.my_account() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  return (
    select jsonb_build_object(
      'memberId', id, 'profileId', public_id, 'name', bren.member_name(id),
      'hidden', hidden, 'blocked', blocked, 'isAdmin', bren.is_admin(),
      'isAffiliate', exists (select from bren.affiliates where member_id = v_member_id and week is not null))
    from bren.members where id = v_member_id);
end $$;

create function public.my_account() returns jsonb
language sql set search_path = '' as $$ select bren.my_account() $$;

grant execute on function bren.my_account, public.my_account to authenticated;

-- 120_members_site/my_balance.sql

create function bren.my_balance() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  return jsonb_build_object('allowance', bren.allowance(v_member_id), 'standing', bren.standing(v_member_id));
end $$;

create function public.my_balance() returns jsonb
language sql set search_path = '' as $$ select bren.my_balance() $$;

grant execute on function bren.my_balance, public.my_balance to authenticated;

-- 120_members_site/my_history.sql

-- The caller's tips and awards, newest first. A cursor is "tip.award": the ids to continue below.
create function bren.my_history(p_cursor text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_size constant integer := 15;
  v_below bigint[];
begin
  if p_cursor !~ '^[0-9]{1,18}\.[0-9]{1,18}$' then
    perform bren.reject('bad_cursor', 'cursor must be the nextCursor of an earlier page.');
  end if;
  v_below := string_to_array(coalesce(p_cursor, '999999999999999999.999999999999999999'), '.');

  return (
    with own_tips as (
      (select * from bren.tips where sender_id = v_member_id and id < v_below[1] order by id desc limit v_size + 1)
      union
      (select * from bren.tips where recipient_id = v_member_id and id < v_below[1] order by id desc limit v_size + 1)
    ), entries as (
      select 'tip' as source, id, recorded_at, jsonb_build_object(
        'kind', case when sender_id = v_member_id then 'given' else 'received' end,
        'amount', amount, 'status', status, 'value', value, 'platform', platform,
        'name', coalesce(bren.member_name(other.member_id), held_for),
        'profileId', bren.public_person(other.member_id) -> 'profileId') as entry
      from own_tips
      cross join lateral (select case when sender_id = v_member_id then recipient_id else sender_id end) as other (member_id)
      union all
      (select 'award', id, recorded_at, jsonb_build_object('kind', 'award', 'amount', amount, 'reason', reason)
       from bren.awards where member_id = v_member_id and id < v_below[2] order by id desc limit v_size + 1)
    ), timed as (
      -- Ids and times can disagree by a moment. Each source must stay in id order, or a cursor would skip a row.
      select *, min(recorded_at) over (partition by source order by id desc) as sort_time from entries
    ), placed as (
      select *, row_number() over (order by sort_time desc, source, id desc) as place from timed
    )
    select jsonb_build_object(
      'entries', coalesce(jsonb_agg(
        entry || jsonb_build_object('key', source || id, 'at', bren.iso_time(recorded_at)) order by place), '[]'),
      'nextCursor', case when (select count(*) from placed) > v_size then concat_ws('.',
        coalesce(min(id) filter (where source = 'tip'), v_below[1]),
        coalesce(min(id) filter (where source = 'award'), v_below[2])) end)
    from placed where place <= v_size);
end $$;

create function public.my_history(cursor text default null) returns jsonb
language sql set search_path = '' as $$ select bren.my_history(cursor) $$;

grant execute on function bren.my_history, public.my_history to authenticated;

-- 120_members_site/my_linked_accounts.sql

create function bren.my_linked_accounts() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  return (
    select jsonb_agg(jsonb_build_object(
      'id', id, 'platform', platform, 'handle', handle,
      'name', case when platform in ('wallet', 'email') then external_id else display_name end,
      'current', auth_user_id is not distinct from auth.uid()
    ) order by platform, linked_at, id)
    from bren.identities left join bren.sign_ins on identity_id = id
    where member_id = v_member_id);
end $$;

create function public.my_linked_accounts() returns jsonb
language sql set search_path = '' as $$ select bren.my_linked_accounts() $$;

grant execute on function bren.my_linked_accounts, public.my_linked_accounts to authenticated;

-- 120_members_site/preview_link.sql

-- Which account a token would link. It spends nothing.
create function bren.preview_link(p_token text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  perform bren.account_link_is_due(p_token);
  return (
    select jsonb_build_object(
      'platform', platform, 'handle', handle, 'name', display_name,
      'points', bren.points(member_id, 'received', 'all'), 'linked', member_id = v_member_id)
    from bren.identities where id = (bren.find_link_token(p_token)).identity_id);
end $$;

create function public.preview_link(token text) returns jsonb
language sql set search_path = '' as $$ select bren.preview_link(token) $$;

grant execute on function bren.preview_link, public.preview_link to authenticated;

-- 120_members_site/public_leaderboard.sql

create function bren.public_leaderboard(
  p_period text, p_side text, p_platform text, p_value text, p_limit integer, p_cursor text
) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  if p_period is null or p_period not in ('week', 'month', 'all') then
    perform bren.reject('bad_period', 'period must be week, month or all.');
  elsif p_side is null or p_side not in ('received', 'given') then
    perform bren.reject('bad_by', 'by must be received or given.');
  elsif p_platform not in ('telegram', 'slack', 'farcaster') then
    perform bren.reject('bad_platform', 'platform must be telegram, slack or farcaster.');
  end if;
  return bren.leaderboard(p_period::bren.period, p_side::bren.side, p_platform, p_value, p_limit, p_cursor);
end $$;
comment on function bren.public_leaderboard is
  'Open to anyone: the boards are public, and hold only the names and points of members who have not hidden.';

create function public.leaderboard(
  period text default 'week', side text default 'received', platform text default null, value text default null,
  page_size integer default 25, cursor text default null
) returns jsonb
language sql stable set search_path = '' as $$
  select bren.public_leaderboard(period, side, platform, value, page_size, cursor)
$$;

grant execute on function bren.public_leaderboard, public.leaderboard to anon, authenticated;

-- 120_members_site/public_person.sql

-- How anyone may refer to a member, or null for one who is off the boards.
create function bren.public_person(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object('name', bren.member_name(id), 'profileId', public_id)
    from bren.members where id = p_member_id and not hidden and not blocked);
end $$;

-- 120_members_site/refuse_blocked_link.sql

-- A link passes a block on, so a blocked member could otherwise block others, admins included.
create function bren.refuse_blocked_link(p_other_member_id bigint) returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (select from bren.members where id in (bren.current_member_id(), p_other_member_id) and blocked) then
    perform bren.reject('blocked', 'One of these accounts is blocked, so they cannot be linked. Ask an admin.');
  end if;
end $$;

-- 120_members_site/refuse_site_sign_in.sql

-- A link or a cast is easy to trick somebody into, so neither joins a member whom the site can sign in.
create function bren.refuse_site_sign_in(p_other_member_id bigint) returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (select from bren.identities where member_id = p_other_member_id and platform in ('wallet', 'email')) then
    perform bren.reject('has_sign_in',
      'This account belongs to a member who already signs in another way. If that is you, sign out and sign in that way. '
      'Then, in Settings, link your wallet, or unlink this account and ask for a new link.');
  end if;
end $$;

-- 120_members_site/set_my_visibility.sql

create function bren.set_my_visibility(p_hidden boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  if p_hidden is null then
    perform bren.reject('bad_hidden', 'hidden must be true or false.');
  end if;
  update bren.members set hidden = p_hidden where id = v_member_id;
end $$;

create function public.set_my_visibility(hidden boolean) returns void
language sql set search_path = '' as $$ select bren.set_my_visibility(hidden) $$;

grant execute on function bren.set_my_visibility, public.set_my_visibility to authenticated;

-- 120_members_site/sign_in_address.sql

-- The address under which Supabase Auth knows an account that has no email. It is random, so that
-- nobody can register it first, and under .invalid, so that no mail can reach it.
create function bren.sign_in_address(p_platform bren.platform, p_external_id text) returns text
language plpgsql set search_path = '' as $$
declare
  v_identity bren.identities;
begin
  perform bren.pin_membership();
  v_identity := bren.ensure_identity(p_platform, p_external_id);
  insert into bren.sign_ins (identity_id, email)
  values (v_identity.id, format('%s@%s.invalid', gen_random_uuid(), p_platform))
  on conflict (identity_id) do nothing;

  -- Auth lets its users change their address.
  return (
    select coalesce(users.email, sign_ins.email) from bren.sign_ins
    left join auth.users on users.id = auth_user_id
    where identity_id = v_identity.id);
end $$;

-- 120_members_site/sign_in_wallet.sql

create function bren.sign_in_wallet(p_message jsonb) returns text
language plpgsql set search_path = '' as $$
begin
  perform bren.pin_membership();
  perform bren.accept_wallet_signature(p_message);
  return bren.sign_in_address('wallet', lower(p_message ->> 'address'));
end $$;

-- 120_members_site/standing.sql

create function bren.standing(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_build_object(
    'received', bren.points(p_member_id, 'received', 'all'),
    'rank', bren.member_rank(p_member_id, 'received', 'all'),
    'receivedThisWeek', bren.points(p_member_id, 'received', 'week'),
    'rankThisWeek', bren.member_rank(p_member_id, 'received', 'week'),
    'given', bren.points(p_member_id, 'given', 'all'));
end $$;

-- 120_members_site/unlink_account.sql

-- Rejects an account that the caller may not unlink. It takes no lock, so a bad request never pauses
-- the tips. The caller's own sign-in always stays, with their roles, so no admin is ever shut out.
create function bren.check_unlink(p_identity_id bigint) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  if not exists (select from bren.identities where id = p_identity_id and member_id = bren.current_member_id()) then
    perform bren.reject('not_linked', 'That account is not linked to you.');
  elsif exists (select from bren.sign_ins where identity_id = p_identity_id and auth_user_id = auth.uid()) then
    perform bren.reject('current_sign_in', 'You are signed in with this account. Sign in another way to unlink it.');
  end if;
  return true;
end $$;

-- Access follows the identity's member on every request, so the account loses it at once.
create function bren.unlink_account(p_identity_id bigint) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member(p_changes_membership => bren.check_unlink(p_identity_id));
  -- Asked again, because the caller may have been unlinked during the wait for the lock.
  perform bren.check_unlink(p_identity_id);
  perform bren.detach_identity(p_identity_id);
end $$;

create function public.unlink_account(identity_id bigint) returns void
language sql set search_path = '' as $$ select bren.unlink_account(identity_id) $$;

grant execute on function bren.unlink_account, public.unlink_account to authenticated;

-- 130_admin/00_helpers.sql

-- The member that a form means, even if it was linked to another after the form was opened.
create function bren.chosen_member(p_member_id bigint) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint := bren.heir_of(p_member_id);
begin
  if v_member_id is null then
    perform bren.reject('unknown_member', 'There is no such member.');
  end if;
  return v_member_id;
end $$;

-- For the audit log, which keeps the name that the member had at the time.
create function bren.member_details(p_member_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('member_id', p_member_id, 'member', bren.member_name(p_member_id))
$$;

create function bren.checked_reason(p_reason text) returns text
language plpgsql set search_path = '' as $$
declare
  v_reason text := regexp_replace(coalesce(p_reason, ''), '^\s+|\s+$', '', 'g');
begin
  if length(v_reason) not between 1 and 500 then
    perform bren.reject('bad_reason', 'Give a reason, of at most 500 characters.');
  end if;
  return v_reason;
end $$;

-- 130_admin/10_members/00_views.sql

create view public.admin_members with (security_invoker) as
select id, public_id, bren.member_name(id) as name, created_at, hidden, blocked,
  exists (select from bren.roles where member_id = members.id and role = 'admin') as is_admin,
  bren.points(id, 'received', 'all') as received,
  bren.points(id, 'given', 'all') as given,
  (select coalesce(jsonb_agg(jsonb_build_object(
      'platform', platform, 'externalId', external_id, 'handle', handle, 'displayName', display_name,
      'tiers', (select coalesce(jsonb_object_agg(source, tier), '{}') from bren.tier_grants where identity_id = identities.id)
    ) order by identities.id), '[]')
   from bren.identities where member_id = members.id) as accounts
from bren.members
where merged_into is null and (select bren.is_admin());

grant select on public.admin_members to authenticated;

create view public.admin_awards with (security_invoker) as
select id, member_id, source, amount, reason, recorded_at from bren.awards where (select bren.is_admin());

grant select on public.admin_awards to authenticated;

-- 130_admin/10_members/admin_member.sql

-- A member's page, or null. The id of a member that a link absorbed gives the one that remains.
create function public.admin_member(member_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select to_jsonb(member) || jsonb_build_object('allowance', bren.allowance(id))
  from public.admin_members as member where id = (select bren.heir_of(admin_member.member_id))
$$;

grant execute on function public.admin_member to authenticated;

-- 130_admin/10_members/checked_account_id.sql

-- An account's id as its platform sends it. A typo would otherwise list an account that never comes.
create function bren.checked_account_id(p_platform text, p_external_id text) returns text
language plpgsql set search_path = '' as $$
declare
  v_id text := case p_platform when 'slack' then upper(trim(p_external_id)) else lower(trim(p_external_id)) end;
  v_form record;
begin
  select * into v_form from (values
    ('telegram', '^[1-9][0-9]{0,15}$', 'A Telegram id is a number such as 123456789, not a @name.'),
    ('farcaster', '^[1-9][0-9]{0,15}$', 'A Farcaster id is the account''s fid, a number such as 3.'),
    ('slack', '^[TE][A-Z0-9_]{1,31}:[UW][A-Z0-9_]{1,31}$', 'A Slack id is the team''s id, a colon and the user''s, such as T0123:U0456.'),
    ('wallet', '^0x[0-9a-f]{40}$', 'A wallet''s address is 0x and 40 hexadecimal digits.'),
    ('email', '^[^@[:space:]]{1,64}@[^@[:space:]]{1,255}$', 'An email address looks like name@example.com.')
  ) as forms (platform, pattern, advice) where platform = p_platform;

  if not found then
    perform bren.reject('bad_platform', 'The platform must be telegram, slack, farcaster, wallet or email.');
  elsif v_id is null or v_id !~ v_form.pattern then
    perform bren.reject('bad_external_id', v_form.advice);
  end if;
  return v_id;
end $$;

-- 130_admin/10_members/give_bonus.sql

-- The form that asked for each bonus. Its member is its award's, so a link moves nothing here.
create table bren.bonus_requests (
  id uuid primary key,
  award_id bigint not null unique references bren.awards
);
alter table bren.bonus_requests enable row level security;

-- The caller picks the request's id, so that a form sent twice counts once.
create function bren.give_bonus(p_member_id bigint, p_amount integer, p_reason text, p_request_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_member_id bigint := bren.chosen_member(p_member_id);
  v_reason text := bren.checked_reason(p_reason);
  v_earlier bren.awards;
begin
  if coalesce(p_amount, 0) = 0 or p_amount not between -1000000000 and 1000000000 then
    perform bren.reject('bad_amount', 'The amount must be a whole number other than 0, up to 1,000,000,000 either way.');
  elsif p_request_id is null then
    perform bren.reject('bad_request_id', 'request_id must be a UUID that is new for each bonus.');
  end if;

  perform bren.lock_names('bonus request', array[p_request_id::text]);
  select awards.* into v_earlier from bren.bonus_requests join bren.awards on awards.id = award_id
  where bonus_requests.id = p_request_id;
  if not found then
    insert into bren.bonus_requests (id, award_id)
    values (p_request_id, bren.award_points(v_member_id, 'bonus', p_amount, v_reason));
    perform bren.log_admin_act(v_admin_id, 'give_bonus',
      bren.member_details(v_member_id) || jsonb_build_object('amount', p_amount, 'reason', v_reason));
  elsif (v_earlier.member_id, v_earlier.amount, v_earlier.reason) <> (v_member_id, p_amount, v_reason) then
    perform bren.reject('request_reused',
      format('This form has already given a bonus of %s. Reload the page to give another.', v_earlier.amount));
  end if;
end $$;

create function public.give_bonus(member_id bigint, amount integer, reason text, request_id uuid) returns void
language sql set search_path = '' as $$ select bren.give_bonus(member_id, amount, reason, request_id) $$;

grant execute on function bren.give_bonus, public.give_bonus to authenticated;

-- 130_admin/10_members/search_members.sql

-- Members, newest first, with these words in a name, handle, id, address or email address.
-- The words are compared as text, so no character in them is a wildcard. "#12" is member 12.
create function public.search_members(
  words text default null, state text default null, tier text default null,
  after_id bigint default null, page_size integer default 25
) returns setof public.admin_members
language plpgsql stable set search_path = '' set plan_cache_mode = force_custom_plan as $$
declare
  v_words text := nullif(lower(trim(words)), '');
begin
  if state not in ('admin', 'blocked', 'hidden') then
    perform bren.reject('bad_state', 'state must be admin, blocked or hidden.');
  elsif page_size is null or page_size not between 1 and 1000 then
    perform bren.reject('bad_page_size', 'page_size must be a whole number from 1 to 1,000.');
  end if;

  return query
  select * from public.admin_members as member
  where (after_id is null or member.id < after_id)
    and (state is null or case state when 'admin' then is_admin when 'blocked' then blocked else hidden end)
    and (search_members.tier is null or member.id in (
      select member_id from bren.identities join bren.tier_grants on identity_id = identities.id
      where tier_grants.tier = search_members.tier))
    and (v_words is null or member.id in (
      select member_id from bren.identities
      where strpos(lower(external_id), v_words) > 0
        or strpos('@' || handle, v_words) > 0
        or strpos(lower(display_name), v_words) > 0
        or platform || ':' || lower(external_id) = v_words
      union all
      select bren.heir_of(substring(v_words from '^#([0-9]{1,18})$')::bigint)
      union all
      -- A profile's id, or the start of it that stands in for a missing name.
      select id from bren.members
      where v_words ~ '^(member )?[0-9a-f-]{6,36}$' and v_words in (public_id::text, 'member ' || left(public_id::text, 6))))
  order by member.id desc
  limit page_size;
end $$;

grant execute on function public.search_members to authenticated;

-- 130_admin/10_members/set_blocked.sql

-- A blocked member neither gives nor receives, and is off the boards. Their points stay.
create function bren.set_blocked(p_member_id bigint, p_blocked boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_member_id bigint := bren.chosen_member(p_member_id);
begin
  if p_blocked is null then
    perform bren.reject('bad_blocked', 'blocked must be true or false.');
  end if;
  update bren.members set blocked = p_blocked where id = v_member_id and blocked <> p_blocked;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_blocked',
      bren.member_details(v_member_id) || jsonb_build_object('blocked', p_blocked));
  end if;
end $$;

create function public.set_blocked(member_id bigint, blocked boolean) returns void
language sql set search_path = '' as $$ select bren.set_blocked(member_id, blocked) $$;

grant execute on function bren.set_blocked, public.set_blocked to authenticated;

-- 130_admin/10_members/set_role.sql

create function bren.set_role(p_member_id bigint, p_role text, p_granted boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_member_id bigint := bren.chosen_member(p_member_id);
begin
  if p_role is distinct from 'admin' then
    perform bren.reject('bad_role', 'The role must be admin.');
  elsif p_granted is null then
    perform bren.reject('bad_granted', 'granted must be true or false.');
  end if;

  -- One change at a time, by someone who is still an admin when their turn comes.
  perform bren.lock_names('role', array[p_role]);
  perform bren.require_admin();

  -- An admin who cannot sign in is no use as the last one.
  if p_granted and not exists (
    select from bren.sign_ins join bren.identities on id = identity_id where member_id = v_member_id
  ) then
    perform bren.reject('cannot_sign_in', 'This member cannot sign in yet. Ask them to sign in on the site first.');
  elsif not p_granted and not exists (
    select from bren.roles join bren.identities using (member_id) join bren.sign_ins on identity_id = id
    where role = 'admin' and member_id <> v_member_id
  ) then
    perform bren.reject('last_admin', 'This is the last admin. Make someone else an admin first.');
  end if;

  if p_granted then
    insert into bren.roles (member_id, role) values (v_member_id, p_role) on conflict do nothing;
  else
    delete from bren.roles where member_id = v_member_id and role = p_role;
  end if;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_role',
      bren.member_details(v_member_id) || jsonb_build_object('role', p_role, 'granted', p_granted));
  end if;
end $$;

create function public.set_role(member_id bigint, role text, granted boolean) returns void
language sql set search_path = '' as $$ select bren.set_role(member_id, role, granted) $$;

grant execute on function bren.set_role, public.set_role to authenticated;

-- 130_admin/10_members/set_tier.sql

-- Lists an account in a tier, seen before or not. Null takes it off the list; earned tiers stay.
create function bren.set_tier(p_platform text, p_external_id text, p_tier text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_external_id text := bren.checked_account_id(lower(p_platform), p_external_id);
  v_platform bren.platform := lower(p_platform);
  v_tier text := upper(trim(p_tier));
  -- The other two come with an account on their platform.
  v_listable text[] := array(select name from bren.tiers where name not in ('TELEGRAM', 'SLACK') order by name);
  v_identity bren.identities;
begin
  if v_tier <> all (v_listable) then
    perform bren.reject('bad_tier', format('The tier must be one of %s.', array_to_string(v_listable, ', ')));
  end if;

  if v_tier is null then
    select * into v_identity from bren.identities where platform = v_platform and external_id = v_external_id;
    delete from bren.tier_grants where identity_id = v_identity.id and source = 'admin';
  else
    v_identity := bren.ensure_identity(v_platform, v_external_id);
    insert into bren.tier_grants as grants (identity_id, source, tier) values (v_identity.id, 'admin', v_tier)
    on conflict (identity_id, source) do update set tier = excluded.tier
    where grants.tier <> excluded.tier;
  end if;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_tier', bren.member_details(v_identity.member_id)
      || jsonb_build_object('platform', v_platform, 'external_id', v_external_id, 'tier', v_tier));
  end if;
end $$;

create function public.set_tier(platform text, external_id text, tier text default null) returns void
language sql set search_path = '' as $$ select bren.set_tier(platform, external_id, tier) $$;

grant execute on function bren.set_tier, public.set_tier to authenticated;

-- 130_admin/20_tips/00_view.sql

-- For the date filter and the farming report's window.
create index on bren.tips (day);

-- Subqueries and not joins, so that they run only for the rows of a page.
create view public.admin_tips with (security_invoker) as
select id, recorded_at, day, platform::text, amount, value, status,
  sender_id, bren.member_name(sender_id) as sender_name,
  recipient_id, coalesce(bren.member_name(recipient_id), '@' || held_for) as recipient_name,
  (select text from bren.messages where id = message_id) as message,
  (select title from bren.chats where id = (select chat_id from bren.messages where id = message_id)) as chat,
  (select max(note) from bren.ledger where tip_id = tips.id) as note
from bren.tips
where (select bren.is_admin());

grant select on public.admin_tips to authenticated;

-- 130_admin/20_tips/void_tip.sql

-- Takes a tip back with a new ledger entry. Its allowance returns only to the tip's own period.
create function bren.void_tip(p_tip_id bigint, p_reason text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_reason text := bren.checked_reason(p_reason);
  v_tip bren.tips;
begin
  perform bren.lock_accounts(array[p_tip_id], '{}');
  select * into v_tip from bren.tips where id = p_tip_id;
  if not found then
    perform bren.reject('unknown_tip', 'There is no such tip.');
  elsif bren.reverse_tips(array[p_tip_id], 'voided', v_reason) = 0 then
    perform bren.reject('already_taken_back', format('This tip was already %s.', v_tip.status));
  end if;

  perform bren.log_admin_act(v_admin_id, 'void_tip', jsonb_build_object(
    'tip_id', p_tip_id, 'amount', v_tip.amount, 'reason', v_reason,
    'sender', bren.member_name(v_tip.sender_id),
    'recipient', coalesce(bren.member_name(v_tip.recipient_id), '@' || v_tip.held_for)));
end $$;

create function public.void_tip(tip_id bigint, reason text) returns void
language sql set search_path = '' as $$ select bren.void_tip(tip_id, reason) $$;

grant execute on function bren.void_tip, public.void_tip to authenticated;

-- 130_admin/30_chats/00_view.sql

create view public.admin_chats with (security_invoker) as
select id, platform::text, external_id, title, is_private, approved, bot_present, created_at
from bren.chats where moved_to is null;

grant select on public.admin_chats to authenticated;

-- 130_admin/30_chats/set_chat_approved.sql

create function bren.set_chat_approved(p_chat_id bigint, p_approved boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_chat bren.chats;
begin
  select * into v_chat from bren.chats where id = p_chat_id for no key update;
  if not found then
    perform bren.reject('unknown_chat', 'There is no such chat.');
  elsif v_chat.moved_to is not null then
    perform bren.reject('chat_moved', format('This chat has the new id %s. Reload the list.', v_chat.moved_to));
  elsif p_approved is null then
    perform bren.reject('bad_approved', 'approved must be true or false.');
  elsif v_chat.approved <> p_approved then
    update bren.chats set approved = p_approved where id = p_chat_id;
    perform bren.log_admin_act(v_admin_id, 'set_chat_approved', jsonb_build_object(
      'chat_id', p_chat_id, 'platform', v_chat.platform, 'chat', coalesce(v_chat.title, v_chat.external_id),
      'approved', p_approved));
  end if;
end $$;

create function public.set_chat_approved(chat_id bigint, approved boolean) returns void
language sql set search_path = '' as $$ select bren.set_chat_approved(chat_id, approved) $$;

grant execute on function bren.set_chat_approved, public.set_chat_approved to authenticated;

-- 130_admin/40_settings/reject_setting.sql

-- Says in words what the settings table's constraints say in SQL.
create function bren.reject_setting(p_name text) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.reject('bad_' || p_name, case p_name
    when 'community_name' then 'The community''s name must be 1 to 60 characters.'
    when 'symbol' then 'The symbol must be one word of up to 20 letters and digits that starts with a letter.'
    when 'bot_names' then 'Give 1 to 10 bot names, each of up to 64 lower-case letters, digits, _ . or -.'
    when 'bot_fid' then 'The bot''s fid must be a whole number above 0.'
    when 'bot_farcaster_name' then 'The bot''s Farcaster name must be up to 64 lower-case letters, digits, _ . or -, or none.'
    when 'community_values' then 'Give at most 20 different values, each one lower-case word of up to 32 letters, digits or _.'
    when 'value_required' then 'Requiring a value must be on or off, and can be on only while there are values.'
    when 'time_zone' then 'The time zone must be a name such as Europe/Lisbon.'
    when 'tipping_period' then 'The tipping period must be day or week.'
    when 'approved_chats_only' then 'Serving approved chats only must be on or off.'
    when 'reaction_emoji' then 'The tipping reaction must be one emoji, or none.'
    when 'reaction_amount' then 'A reaction''s amount must be a whole number from 1 to 2,147,483,647.'
    when 'weekly_digest' then 'The weekly digest must be on or off.'
    else format('The setting %s cannot have that value.', p_name)
  end);
end $$;

-- 130_admin/40_settings/set_tier_allowances.sql

-- Sets the allowances of the tiers that p_allowances names, all or none. They apply at once.
create function bren.set_tier_allowances(p_allowances jsonb, p_version integer) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_version integer;
  v_tier text;
  v_allowance text;
  v_changed jsonb;
begin
  if jsonb_typeof(p_allowances) is distinct from 'object' then
    perform bren.reject('bad_allowances', 'allowances must be an object of amounts by tier.');
  end if;
  for v_tier, v_allowance in select * from jsonb_each_text(p_allowances) loop
    if not exists (select from bren.tiers where name = v_tier) then
      perform bren.reject('unknown_tier', format('There is no tier called "%s".', v_tier));
    elsif coalesce(v_allowance, '') !~ '^([0-9]{1,9}|1000000000)$' then
      perform bren.reject('bad_' || lower(v_tier),
        format('The allowance of %s must be a whole number from 0 to 1,000,000,000.', v_tier));
    end if;
  end loop;

  select version into v_version from bren.settings for update;
  select jsonb_object_agg(name, jsonb_build_object('from', allowance, 'to', (p_allowances ->> name)::integer))
  into v_changed from bren.tiers where allowance <> (p_allowances ->> name)::integer;
  if v_changed is null then
    return;
  elsif p_version <> v_version then
    perform bren.reject('settings_changed', 'Someone changed the settings after you opened them. Reload the page.');
  end if;

  update bren.tiers set allowance = (p_allowances ->> name)::integer where v_changed ? name;
  -- Edge functions cache the tiers with the settings.
  update bren.settings set version = version + 1 where only_row;
  perform bren.log_admin_act(v_admin_id, 'set_tier_allowances', v_changed);
end $$;

create function public.set_tier_allowances(allowances jsonb, version integer default null) returns void
language sql set search_path = '' as $$ select bren.set_tier_allowances(allowances, version) $$;

grant execute on function bren.set_tier_allowances, public.set_tier_allowances to authenticated;

-- 130_admin/40_settings/update_settings.sql

-- Changes the settings that p_changes names, all or none. With p_version, it refuses to overwrite
-- what another admin has saved since that version was read.
create function bren.update_settings(p_changes jsonb, p_version integer) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_old bren.settings;
  v_new bren.settings;
  v_name text;
  v_value jsonb;
  v_constraint text;
  v_changed jsonb;
begin
  if jsonb_typeof(p_changes) is distinct from 'object' then
    perform bren.reject('bad_changes', 'changes must be an object of settings by name.');
  end if;
  select * into v_old from bren.settings for update;
  v_new := v_old;

  for v_name, v_value in select * from jsonb_each(p_changes) loop
    if not (to_jsonb(v_old) - 'only_row' - 'version') ? v_name then
      perform bren.reject('unknown_setting', format('There is no setting called "%s".', v_name));
    end if;
    begin
      v_new := jsonb_populate_record(v_new, jsonb_build_object(v_name, v_value));
    exception when data_exception then
      perform bren.reject_setting(v_name);
    end;
    -- A text column would take an object or a list as its JSON.
    if jsonb_typeof(v_value) in ('object', 'array') and to_jsonb(v_new) -> v_name <> v_value then
      perform bren.reject_setting(v_name);
    end if;
  end loop;
  if cardinality(v_new.community_values) <> (select count(distinct value) from unnest(v_new.community_values) as value) then
    perform bren.reject_setting('community_values');
  end if;

  select jsonb_object_agg(key, jsonb_build_object('from', to_jsonb(v_old) -> key, 'to', value)) into v_changed
  from jsonb_each(to_jsonb(v_new)) where value <> to_jsonb(v_old) -> key;
  if v_changed is null then
    return;
  elsif p_version <> v_old.version then
    perform bren.reject('settings_changed', 'Someone changed the settings after you opened them. Reload the page.');
  end if;

  begin
    execute format(
      'update bren.settings set %s where only_row',
      (select string_agg(format('%1$I = ($1).%1$I', name), ', ') from jsonb_object_keys(v_changed) as name))
    using v_new;
  exception
    when not_null_violation then
      get stacked diagnostics v_name = column_name;
      perform bren.reject_setting(v_name);
    when check_violation then
      get stacked diagnostics v_constraint = constraint_name;
      perform bren.reject_setting(attname) from pg_catalog.pg_constraint
      join pg_catalog.pg_attribute on attrelid = conrelid and attnum = conkey[1]
      where conrelid = 'bren.settings'::regclass and conname = v_constraint;
      raise;
  end;
  perform bren.log_admin_act(v_admin_id, 'update_settings', v_changed);
end $$;

create function public.update_settings(changes jsonb, version integer default null) returns void
language sql set search_path = '' as $$ select bren.update_settings(changes, version) $$;

grant execute on function bren.update_settings, public.update_settings to authenticated;

-- 130_admin/50_jobs/job_status.sql

-- A definer, because only a job's owner can read cron's log.
create function bren.job_status() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_failures jsonb;
begin
  if to_regclass('cron.job_run_details') is not null then
    select jsonb_object_agg(command, jsonb_build_object('at', bren.iso_time(at), 'message', return_message))
    into v_failures
    from (
      select distinct on (command) command, coalesce(start_time, end_time) as at, return_message
      from cron.job_run_details where status = 'failed' order by command, runid desc
    ) as latest;
  end if;

  return (
    select jsonb_agg(jsonb_build_object(
      'name', name, 'purpose', purpose, 'schedule', schedule,
      'lastRunAt', bren.iso_time(last_run_at), 'lastAffected', last_affected,
      'overdue', name in (select bren.overdue_jobs()),
      'failing', coalesce((failure ->> 'at')::timestamptz > coalesce(last_run_at, '-infinity'), false),
      'lastFailure', failure) order by name)
    from bren.jobs, lateral (select v_failures -> format('select bren.run_job(%L)', name) as failure) as log);
end $$;

create function public.job_status() returns jsonb
language sql set search_path = '' as $$ select bren.job_status() $$;

grant execute on function bren.job_status, public.job_status to authenticated;

-- 130_admin/50_jobs/outbox_views.sql

create view public.admin_outbox with (security_invoker) as
select id, service, lane, status, attempts, last_error, created_at, finished_at,
  payload #>> '{outcome,kind}' as kind,
  (select title from bren.chats where external_id = lane and platform::text = service) as chat
from bren.outbox where status <> 'sent';

create view public.admin_backlog with (security_invoker) as
select service,
  count(*) filter (where status = 'pending')::integer as waiting,
  min(created_at) filter (where status = 'pending') as waiting_since,
  count(*) filter (where status = 'pending' and created_at < (select bren.now()) - interval '15 minutes')::integer as late,
  count(*) filter (where status = 'dead')::integer as dead
from bren.outbox where status in ('pending', 'dead')
group by service;

grant select on public.admin_outbox, public.admin_backlog to authenticated;

-- 130_admin/50_jobs/retry_dead_letters.sql

-- Queues a service's dead letters again, or one of them, and returns how many that was.
create function bren.retry_dead_letters(p_service text, p_outbox_id bigint) returns integer
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_count integer;
begin
  update bren.outbox set status = 'pending', attempts = 0, finished_at = null
  where id in (
    select id from bren.outbox
    where status = 'dead' and service = p_service and (p_outbox_id is null or id = p_outbox_id)
    order by id for no key update);
  get diagnostics v_count = row_count;
  if v_count = 0 then
    perform bren.reject('nothing_to_retry', 'There is no such dead letter. It may have been retried already.');
  end if;

  perform bren.log_admin_act(v_admin_id, 'retry_dead_letters',
    jsonb_build_object('service', p_service, 'outbox_id', p_outbox_id, 'count', v_count));
  return v_count;
end $$;

create function public.retry_dead_letters(service text, outbox_id bigint default null) returns integer
language sql set search_path = '' as $$ select bren.retry_dead_letters(service, outbox_id) $$;

grant execute on function bren.retry_dead_letters, public.retry_dead_letters to authenticated;

-- 130_admin/60_reports/00_tip_flows.sql

-- Who paid whom over the last few days, which is all that the farming reports read of the tips.
create function bren.tip_flows(p_days integer)
returns table (sender_id bigint, recipient_id bigint, points bigint, tips bigint, first_at timestamptz)
language plpgsql stable rows 100000 set search_path = '' set plan_cache_mode = force_custom_plan as $$
declare
  v_today date := bren.today();
begin
  if p_days is null or p_days not between 1 and 90 then
    perform bren.reject('bad_days', 'days must be a whole number from 1 to 90.');
  end if;
  return query
  select tip.sender_id, tip.recipient_id, sum(amount), count(*), min(recorded_at)
  from bren.tips as tip
  where day > v_today - p_days and status = 'paid' and (select bren.is_admin())
    -- Linking two accounts turns their earlier tips into tips to oneself.
    and tip.sender_id <> tip.recipient_id
  group by 1, 2;
end $$;

grant execute on function bren.tip_flows to authenticated;

-- Adds to each member in a report's list who they are, which is worth finding only for a page's rows.
create function bren.with_names(p_members jsonb) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_agg(entry || jsonb_build_object(
    'name', bren.member_name(id), 'blocked', blocked, 'createdAt', bren.iso_time(created_at)) order by place)
  from jsonb_array_elements(p_members) with ordinality as list (entry, place)
  join bren.members on id = (entry ->> 'id')::bigint
$$;

grant execute on function bren.with_names to authenticated;

-- 130_admin/60_reports/admin_overview.sql

-- The overview's figures, from the boards' sums and this period's tips. Null for anyone but an admin.
create function public.admin_overview(weeks integer default 12) returns jsonb
language plpgsql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
declare
  -- What bren.import_tips stores for a tip that no allowance here was asked about.
  c_not_judged constant integer := 2147483647;
  v_this_week date := bren.period_start('week', bren.today());
  v_first_week date;
  v_settings bren.settings;
  v_period_start date;
begin
  if not bren.is_admin() then
    return null;
  elsif weeks is null or weeks not between 1 and 52 then
    perform bren.reject('bad_weeks', 'weeks must be a whole number from 1 to 52.');
  end if;
  select * into v_settings from bren.settings;
  v_first_week := v_this_week - 7 * (weeks - 1);
  v_period_start := bren.period_start(v_settings.tipping_period, bren.today());

  return (
    with giving as (
      select platform, value, points from bren.boards
      where side = 'given' and period = 'week' and starts_on between v_first_week and v_this_week
      union all
      select board.platform, board.value, points from bren.board_changes
      cross join lateral (values (platform, ''), ('', value)) as board (platform, value)
      where side = 'given' and day between v_first_week and v_this_week + 6
    ), joining as (
      select date_trunc('week', created_at at time zone v_settings.time_zone)::date as starts_on, count(*) as members
      from bren.members where merged_into is null group by 1
    ), spenders as (
      -- The allowance is the highest that their tips were judged against.
      select sum(amount) filter (where status in ('paid', 'held')) as spent, max(allowance) as allowance
      from bren.tips
      where day between v_period_start and v_this_week + 6 and allowance <> c_not_judged
      group by sender_id
    )
    select jsonb_build_object(
      'weeks', (
        select jsonb_agg(jsonb_build_object(
          'startsOn', week, 'points', points, 'tips', tips, 'senders', senders,
          'joined', coalesce(joining.members, 0),
          'members', (select coalesce(sum(members), 0) from joining where starts_on <= week)) order by week)
        from (select v_this_week - 7 * ago as week from generate_series(0, weeks - 1) as ago) as calendar
        cross join lateral bren.weekly_giving(week)
        left join joining on joining.starts_on = week),
      'platforms', (
        select coalesce(jsonb_agg(share order by points desc, name), '[]')
        from (
          select platform as name, sum(points) as points from giving
          where platform <> '' and value = '' group by 1 having sum(points) > 0) as share),
      'values', (
        select coalesce(jsonb_agg(share order by points desc, name), '[]')
        from (
          select value as name, sum(points) as points from giving
          where value <> '' and platform = '' group by 1 having sum(points) > 0) as share),
      'allowance', (
        select jsonb_build_object(
          'spent', coalesce(sum(least(spent, allowance)), 0), 'total', coalesce(sum(allowance), 0),
          -- How many have used under a quarter, a half, three quarters and all of it, and how many all.
          'spenders', jsonb_build_array(
            count(*) filter (where quarters = 0), count(*) filter (where quarters = 1), count(*) filter (where quarters = 2),
            count(*) filter (where quarters = 3), count(*) filter (where quarters >= 4)))
        from (select *, 4 * spent / allowance as quarters from spenders where spent > 0) as usage)));
end $$;

grant execute on function public.admin_overview, bren.weekly_giving, bren.board, bren.unfolded_rows to authenticated;

-- 130_admin/60_reports/farming_funnels.sql

-- Members fed by four or more new accounts, the largest sum first. Such an account was under 14 days
-- old at its first tip to them in the window, and gave them at least min_points and 70% of its giving.
create function public.farming_funnels(
  days integer default 30, min_points integer default 50, after_id bigint default 0, page_size integer default 25
) returns table (id bigint, points bigint, accounts bigint, recipient jsonb, members jsonb)
language sql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
  with flows as (
    select *, sum(points) over (partition by sender_id) as given, sum(points) over (partition by recipient_id) as received
    from bren.tip_flows(days)
  ), feeders as (
    select flows.*, row_number() over (partition by recipient_id order by points desc, sender_id) as place
    from flows join bren.members on members.id = sender_id
    where points >= min_points and points >= 0.7 * given and first_at < created_at + interval '14 days'
  ), funnels as (
    select row_number() over (order by sum(points) desc, recipient_id) as place,
      sum(points) as points, count(*) as accounts,
      jsonb_build_array(jsonb_build_object('id', recipient_id, 'received', received)) as recipient,
      jsonb_agg(jsonb_build_object('id', sender_id, 'given', given, 'givenInside', points) order by place)
        filter (where place <= 20) as members
    from feeders group by recipient_id, received having count(*) >= 4
  )
  select place, points::bigint, accounts, bren.with_names(recipient) -> 0, bren.with_names(members)
  from funnels where place > after_id order by place limit page_size
$$;

grant execute on function public.farming_funnels to authenticated;

-- 130_admin/60_reports/farming_rings.sql

-- Groups of 2 to 10 in which everyone gave at least min_points, and at least 70% of them to the
-- others, and which got at least half of what they received from each other. The largest sum first.
--
-- A sender's favourites are the fewest recipients that make up that 70%. Following favourites from
-- one member of a ring reaches the whole ring and nobody else, and does so from each of its members.
create function public.farming_rings(
  days integer default 30, min_points integer default 50, after_id bigint default 0, page_size integer default 25
) returns table (id bigint, points bigint, tips bigint, members jsonb)
language sql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
  with recursive flows as materialized (
    select * from bren.tip_flows(days)
  ), ranked as (
    select sender_id, recipient_id,
      sum(points) over (partition by sender_id) as given,
      -- Points that came back count twice, so that a tip to a bystander does not hide a ring.
      sum(points) over (partition by sender_id order by points + least(points, returned) desc, recipient_id) - points as ahead
    from (
      select sender_id, recipient_id, points,
        sum(points) over (partition by least(sender_id, recipient_id), greatest(sender_id, recipient_id)) - points as returned
      from flows
    ) as pairs
  ), favourites as materialized (
    select sender_id, jsonb_agg(recipient_id) || to_jsonb(sender_id) as with_self from ranked
    where given >= min_points and ahead < 0.7 * given
    group by sender_id having count(*) < 10
  ), reach (ids, closed) as (
    select array[sender_id], false from favourites
    union all
    select grown, grown = ids
    from reach, lateral (
      -- A null stands for someone who has no favourites, and so cannot be in a ring.
      select array_agg(distinct reached::bigint order by reached::bigint) as grown
      from unnest(ids) as member
      left join jsonb_array_elements((select jsonb_object_agg(sender_id, with_self) from favourites) -> member::text) as reached on true
    ) as step
    where not closed and cardinality(grown) <= 10 and array_position(grown, null) is null
  ), ring_members as materialized (
    select ids, unnest(ids) as member_id from reach where closed group by ids having count(*) = cardinality(ids)
  ), evidence as (
    select ids, member_id,
      sum(points) filter (where gave) as given,
      sum(points) filter (where gave and other_id = any (ids)) as given_inside,
      sum(tips) filter (where gave and other_id = any (ids)) as tips_inside,
      coalesce(sum(points) filter (where not gave and other_id <> all (ids)), 0) as from_outside
    from flows
    cross join lateral (values (sender_id, recipient_id, true), (recipient_id, sender_id, false)) as side (member_id, other_id, gave)
    join ring_members using (member_id)
    group by ids, member_id
  ), rings as (
    select row_number() over (order by sum(given_inside) desc, ids) as place,
      sum(given_inside) as points, sum(tips_inside) as tips,
      jsonb_agg(jsonb_build_object(
        'id', member_id, 'given', given, 'givenInside', given_inside, 'fromOutside', from_outside
      ) order by given_inside desc, member_id) as members
    from evidence group by ids having sum(given_inside) >= sum(from_outside)
  )
  select place, points::bigint, tips::bigint, bren.with_names(members)
  from rings where place > after_id order by place limit page_size
$$;

grant execute on function public.farming_rings to authenticated;

-- 130_admin/admin_log_views.sql

create view public.admin_log with (security_invoker) as
select id, recorded_at, admin_id, bren.member_name(bren.heir_of(admin_id)) as admin_name, action, details
from bren.admin_log;

grant select on public.admin_log to authenticated;

-- What the log's filters offer.
create view public.admin_log_choices with (security_invoker) as
select action, admin_id, bren.member_name(bren.heir_of(admin_id)) as admin_name
from bren.admin_log group by action, admin_id;

grant select on public.admin_log_choices to authenticated;

-- 135_farcaster/00_tables.sql

-- What is known of a Farcaster account beyond its names. The identity's external_id is the fid.
create table bren.farcaster_profiles (
  identity_id bigint primary key references bren.identities,
  picture_url text,
  -- The primary address comes first.
  verified_addresses text[] not null default '{}'
    constraint verified_addresses_are_lower_case_addresses
    check (verified_addresses::text ~ '^[{](0x[0-9a-f]{40}[,}])*[}]?$'),
  score numeric,
  -- The time of the newest cast that brought this profile.
  cast_at timestamptz
);
alter table bren.farcaster_profiles enable row level security;

-- The tiers that may invite.
create table bren.invite_quotas (
  tier text primary key references bren.tiers,
  per_week integer not null constraint a_quota_is_not_negative check (per_week >= 0),
  -- Its guests get INVITED's reduced allowance.
  gives_reduced boolean not null
);
alter table bren.invite_quotas enable row level security;
insert into bren.invite_quotas (tier, per_week, gives_reduced) values ('ALLIES', 3, false), ('SPLITTERS', 3, true);

create table bren.invites (
  id bigint primary key generated always as identity,
  inviter_identity_id bigint not null references bren.identities,
  -- The linked account or listed address whose tier allowed it, if not the inviter's own.
  sponsor_identity_id bigint references bren.identities,
  invitee_identity_id bigint not null references bren.identities,
  day date not null default bren.today(),
  recorded_at timestamptz not null default bren.now(),
  constraint nobody_invites_themselves check (inviter_identity_id <> invitee_identity_id)
);
create index on bren.invites (inviter_identity_id, day);
create index on bren.invites (sponsor_identity_id, day);
alter table bren.invites enable row level security;

-- 135_farcaster/01_settings.sql

-- With none of these set, a sender's tier comes from admins, invites and the badge alone.
create table bren.farcaster_settings (
  only_row boolean primary key default true constraint farcaster_settings_have_one_row check (only_row),
  -- Its followers are FOLLOWER.
  channel_id text constraint channel_id_is_a_short_name check (channel_id ~ '^[a-z0-9][a-z0-9-]{0,63}$'),
  -- The parent URL of the channel's casts, if it is not the usual one for its id.
  channel_url text constraint channel_url_is_a_url check (channel_url ~ '^[a-z0-9]+://\S{1,240}$'),
  -- A Neynar score above it is POWER_BADGE.
  score_threshold numeric constraint score_threshold_is_0_to_1 check (score_threshold between 0 and 1)
);
alter table bren.farcaster_settings enable row level security;
insert into bren.farcaster_settings default values;

-- Whoever holds any of these is WHITELISTED. Only an ERC-1155 has a token_id.
create table bren.qualifying_holdings (
  id bigint primary key generated always as identity,
  chain_id bigint not null constraint chain_id_is_positive check (chain_id between 1 and 9007199254740991),
  contract text not null constraint contract_is_a_lower_case_address check (contract ~ '^0x[0-9a-f]{40}$'),
  token_id numeric(78, 0) constraint token_id_fits_256_bits check (token_id >= 0 and token_id < 2::numeric ^ 256),
  minimum numeric(78, 0) not null default 1 constraint minimum_is_positive check (minimum > 0),
  constraint a_holding_is_listed_once unique nulls not distinct (chain_id, contract, token_id)
);
alter table bren.qualifying_holdings enable row level security;

-- 135_farcaster/02_checks.sql

-- When each question about an account was last answered. A yes is a tier grant whose source is the kind.
create table bren.farcaster_checks (
  identity_id bigint not null references bren.identities,
  kind text not null constraint kind_is_known check (kind in ('profile', 'follow', 'holding')),
  answered_at timestamptz not null default '-infinity',
  tried_at timestamptz not null default '-infinity',
  -- Whoever holds it is asking. Clearing it voids an answer to a question that has since changed.
  lease uuid,
  last_error text,
  primary key (identity_id, kind)
);
alter table bren.farcaster_checks enable row level security;

-- The checks that are in use, in the order in which they are made, and the most that each can give.
create view bren.farcaster_check_kinds with (security_invoker) as
select 1 as place, 'profile' as kind, null as tier, max(allowance) as allowance from bren.tiers
union all
select 2, 'follow', name, allowance from bren.tiers, bren.farcaster_settings
where name = 'FOLLOWER' and channel_id is not null
union all
select 3, 'holding', name, allowance from bren.tiers
where name = 'WHITELISTED' and exists (select from bren.qualifying_holdings);

-- Casts that cannot be decided until their sender has been checked. Nothing but a decision removes one.
create table bren.waiting_casts (
  id bigint primary key generated always as identity,
  key text collate "C" not null unique,
  sender_identity_id bigint not null references bren.identities,
  request jsonb not null,
  sent_at timestamptz not null,
  cost bigint not null,
  -- An older answer is not reason enough to refuse this cast.
  needs_answers_since timestamptz not null,
  recorded_at timestamptz not null default bren.now()
);
create index on bren.waiting_casts (sender_identity_id, sent_at, id);
alter table bren.waiting_casts enable row level security;

-- 135_farcaster/add_qualifying_holding.sql

-- p_minimum is in the token's smallest unit. Only an ERC-1155 has a p_token_id.
create function bren.add_qualifying_holding(p_chain_id text, p_contract text, p_token_id text, p_minimum text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  -- The triggers rewrite many accounts' rows, so casts pause meanwhile, but only for an admin.
  v_member_id bigint := bren.require_member(p_changes_membership => bren.is_admin());
  v_admin_id bigint := bren.require_admin();
  v_contract text := lower(trim(coalesce(p_contract, '')));
  v_token_id text := nullif(trim(p_token_id), '');
  v_minimum text := coalesce(nullif(trim(p_minimum), ''), '1');
begin
  if coalesce(p_chain_id, '') !~ '^[1-9][0-9]{0,14}$' then
    perform bren.reject('bad_chain_id', 'The chain is a number, such as 8453 for Base.');
  elsif v_contract !~ '^0x[0-9a-f]{40}$' then
    perform bren.reject('bad_contract', 'The contract is an address: 0x and 40 hex digits.');
  elsif (case when v_token_id ~ '^[0-9]{1,78}$' then v_token_id::numeric >= 2::numeric ^ 256 else v_token_id is not null end) then
    perform bren.reject('bad_token_id', 'The token id is a whole number of at most 256 bits.');
  elsif v_minimum !~ '^[1-9][0-9]{0,77}$' then
    perform bren.reject('bad_minimum', 'The minimum is a whole number from 1, in the token''s smallest unit.');
  end if;

  insert into bren.qualifying_holdings (chain_id, contract, token_id, minimum)
  values (p_chain_id::bigint, v_contract, v_token_id::numeric, v_minimum::numeric) on conflict do nothing;
  if not found then
    perform bren.reject('already_listed', 'That token is listed already. Remove it first to change its minimum.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'add_qualifying_holding', jsonb_build_object(
    'chain_id', p_chain_id, 'contract', v_contract, 'token_id', v_token_id, 'minimum', v_minimum));
end $$;

create function public.add_qualifying_holding(chain_id text, contract text, token_id text default null, minimum text default null)
returns void
language sql set search_path = '' as $$ select bren.add_qualifying_holding(chain_id, contract, token_id, minimum) $$;

grant execute on function bren.add_qualifying_holding, public.add_qualifying_holding to authenticated;

-- 135_farcaster/cast_must_wait.sql

-- A cast waits only while an unanswered check could change what comes of it, or while deciding it
-- could change what comes of an earlier cast of the same sender.
create function bren.cast_must_wait(p_cast bren.waiting_casts, p_sender bren.identities, p_allowance jsonb)
returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_kind text := p_cast.request #>> '{intent,kind}';
  v_total integer := p_allowance ->> 'total';
  v_remaining integer := p_allowance ->> 'remaining';
  v_lacks_address boolean := v_kind = 'tip' and not bren.has_verified_address(p_sender.id);
  v_ahead bigint[];
  v_open text[];
  v_best_total integer;
begin
  if v_kind in ('refused', 'link_code') then
    return false;
  end if;
  v_ahead := array(
    select cost from bren.waiting_casts
    where sender_identity_id = p_sender.id and sent_at <= p_cast.sent_at
      and (p_cast.id is null or (sent_at, id) < (p_cast.sent_at, p_cast.id)));
  if v_kind = 'tip' and not v_lacks_address and p_cast.cost <= v_remaining and v_ahead = '{}' then
    return false;
  end if;

  select coalesce(array_agg(kind), '{}'), greatest(v_total, max(allowance)) into v_open, v_best_total
  from bren.farcaster_check_kinds as kinds
  where not exists (
    select from bren.farcaster_checks
    where identity_id = p_sender.id and kind = kinds.kind and answered_at >= p_cast.needs_answers_since);

  if v_ahead <> '{}' then
    -- A tip may go first if there is room for it whether the checks raise the allowance or not.
    return v_kind <> 'tip' or v_lacks_address or (
      select p_cast.cost + coalesce(sum(cost) filter (where cost <= v_remaining), 0) > v_remaining
        or p_cast.cost + sum(cost) > v_remaining + v_best_total - v_total
      from unnest(v_ahead) as cost);
  end if;

  return case
    when v_lacks_address then 'profile' = any (v_open)
    when v_kind = 'tip' then v_best_total > v_total
    -- The profile may show an address that is listed.
    when v_kind = 'invite' then 'profile' = any (v_open) and not exists (
      select from bren.held_tiers join bren.invite_quotas using (tier) where member_id = p_sender.member_id)
    when p_cast.request #>> '{intent,topic}' = 'allowance' then v_total = 0 and v_best_total > 0
    else false
  end;
end $$;

-- 135_farcaster/catch_up.sql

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

-- The feeds that the settings call for, each a Feed of functions/farcaster/hub.ts. A hub hears of
-- casts late, and a failing shard looks empty, so each is read from an hour before its cursor.
create function bren.open_farcaster_feeds() returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_wanted jsonb := (
    select jsonb_object_agg(key || ' ' || value, jsonb_build_object('route', route, 'query', jsonb_build_object(key, value)))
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

-- 135_farcaster/claim_farcaster_check.sql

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

-- 135_farcaster/decide_cast.sql

-- Stores a cast's outcome under its hash and queues the reply. Everything but invites and link codes
-- is the core's to decide. The caller has locked the hash and the accounts of the cast's people.
create function bren.decide_cast(p_request jsonb, p_sender bren.identities) returns void
language plpgsql set search_path = '' as $$
declare
  v_key text := p_request ->> 'key';
  v_intent jsonb := p_request -> 'intent';
  v_kind text := v_intent ->> 'kind';
  v_fids text[] := array(select jsonb_array_elements_text(v_intent -> 'fids'));
  v_outcome jsonb;
begin
  if v_kind in ('invite', 'link_code') then
    v_outcome := case
      when (select blocked from bren.members where id = p_sender.member_id) then bren.refusal('sender_blocked', null)
      when v_kind = 'invite' then bren.give_invites(p_sender, v_fids)
      else bren.claim_farcaster_link(p_sender, v_intent ->> 'code')
    end;
    insert into bren.messages (platform, key, sender_identity_id, text, outcome)
    values ('farcaster', v_key, p_sender.id, p_request ->> 'text', v_outcome);
  else
    if v_kind = 'tip' and not bren.has_verified_address(p_sender.id) then
      v_intent := '{"kind": "refused", "code": "no_verified_address"}';
    end if;
    -- The text has been read already, so a change of settings just now is no reason to give up.
    while v_outcome is null loop
      v_outcome := bren.receive_message(
        p_request || jsonb_build_object('intent', v_intent, 'people', '[]'::jsonb, 'reply', '{"silentOn": ["everything"]}'::jsonb),
        (select version from bren.settings)) -> 'outcome';
    end loop;
  end if;

  -- A tip made with a button has no cast to reply to.
  if p_request ? 'isDirect' then
    return;
  end if;

  -- An outcome names members, whose names may come from another platform. The reply names these accounts.
  if v_outcome ->> 'kind' = 'tipped' then
    v_fids := array(
      select (
        select min(external_id) from bren.identities
        where member_id = recipient_id and platform = 'farcaster'
          and p_request -> 'people' @> jsonb_build_array(jsonb_build_object('id', external_id)))
      from bren.tips
      where message_id = (select id from bren.messages where platform = 'farcaster' and key = v_key)
      order by id);
  end if;
  perform bren.enqueue(
    'farcaster', p_sender.external_id, jsonb_build_object('outcome', v_outcome, 'hash', v_key, 'fids', v_fids));
end $$;

-- 135_farcaster/enquiries.sql

-- Anyone may ask whether an account is eligible. This log rations the outside calls that follow,
-- and remembers a no for people who are not members. A subject is an fid or a lower-case address.
create table bren.farcaster_enquiries (
  id bigint primary key generated always as identity,
  subject text not null,
  asked_at timestamptz not null default bren.now(),
  is_answered boolean not null default false,
  -- The account that an answer found.
  fid text
);
alter table bren.farcaster_enquiries enable row level security;

-- The checks that could give an account a tier and have no answer since p_since. An account that
-- Bren does not know has none.
create function bren.open_farcaster_checks(p_fid text, p_since timestamptz) returns text[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select kind from bren.farcaster_check_kinds as kinds
    where not exists (
        select from bren.farcaster_checks join bren.identities on identities.id = identity_id
        where platform = 'farcaster' and external_id = p_fid and kind = kinds.kind and answered_at > p_since)
      and (kind <> 'profile'
        or (select score_threshold is not null from bren.farcaster_settings)
        or exists (select from bren.qualifying_holdings)
        or exists (select from bren.tier_grants join bren.identities on identities.id = identity_id where platform = 'wallet')));
end $$;

-- Gives an Enquiry of shared/farcaster/enquiry.ts, or null when there is nothing to ask or the ration is spent.
create function bren.open_farcaster_enquiry(p_subject text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_per_minute constant integer := 30;
  v_since timestamptz := bren.now() - interval '10 minutes';
  v_id bigint;
begin
  if bren.open_farcaster_checks(p_subject, v_since) = '{}' then
    return null;
  end if;
  perform bren.lock_names('farcaster enquiries', '{all}');
  delete from bren.farcaster_enquiries where asked_at <= v_since;
  if exists (select from bren.farcaster_enquiries where subject = p_subject and is_answered)
    or (select count(*) from bren.farcaster_enquiries where asked_at > bren.now() - interval '1 minute') >= c_per_minute
  then
    return null;
  end if;

  insert into bren.farcaster_enquiries (subject) values (p_subject) returning id into v_id;
  return jsonb_build_object(
    'id', v_id,
    'questions', bren.farcaster_questions(),
    'isMember', exists (select from bren.identities where platform = 'farcaster' and external_id = p_subject));
end $$;

-- Stores what was found of somebody who is not a member, if it gives them an allowance.
-- p_findings has a boolean for each of 'follow' and 'holding' that could be checked.
create function bren.close_farcaster_enquiry(p_enquiry jsonb, p_profile jsonb, p_findings jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_fid text := p_profile ->> 'id';
  v_identity bren.identities;
begin
  perform bren.pin_membership();
  if p_enquiry -> 'questions' <> bren.farcaster_questions() then
    return;
  end if;

  if v_fid is not null then
    begin
      perform bren.observe_farcaster_users(jsonb_build_array(p_profile), null);
      select * into strict v_identity from bren.identities where platform = 'farcaster' and external_id = v_fid;
      perform bren.set_earned_tier(v_identity.id, kind, tier, (p_findings ->> kind)::boolean)
      from bren.farcaster_check_kinds where p_findings ? kind;
      insert into bren.farcaster_checks (identity_id, kind, answered_at)
      select v_identity.id, kind, bren.now() from bren.farcaster_check_kinds where p_findings ? kind
      on conflict (identity_id, kind) do update set answered_at = excluded.answered_at, last_error = null;
      -- The usual rules have judged them. Undoing a no keeps mere questions from filling the member list.
      if bren.allowance(v_identity.member_id) ->> 'total' = '0' then
        raise sqlstate 'BR001';
      end if;
    exception when sqlstate 'BR001' then null;
    end;
  end if;

  update bren.farcaster_enquiries
  set fid = v_fid, is_answered = v_fid is null or not exists (
    select from bren.farcaster_check_kinds where kind <> 'profile' and not p_findings ? kind)
  where id = (p_enquiry ->> 'id')::bigint;
end $$;

-- 135_farcaster/farcaster_accounts_to_check.sql

-- The fids whose casts are waiting, then those with a tier that rests on an answer over a day old.
-- The longest untried come first, so that a check that keeps failing starves no other.
create function bren.farcaster_accounts_to_check() returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_stale timestamptz := bren.now() - interval '1 day';
begin
  return to_jsonb(array(
    with due as (
      select sender_identity_id as identity_id, 1 as urgency from bren.waiting_casts
      union all
      select identity_id, 2 from bren.farcaster_checks as checks
      where answered_at < v_stale and tried_at < bren.now() - interval '30 minutes' and (
        exists (select from bren.tier_grants where identity_id = checks.identity_id and source in ('follow', 'holding', 'score'))
        or exists (
          select from bren.verified_addresses as verified
          join bren.identities as wallet on wallet.platform = 'wallet' and wallet.external_id = verified.address
          join bren.tier_grants on tier_grants.identity_id = wallet.id
          where verified.identity_id = checks.identity_id))
    )
    select external_id from due join bren.identities on identities.id = due.identity_id
    group by identities.id
    order by min(urgency), (select max(tried_at) from bren.farcaster_checks where identity_id = identities.id) nulls first
    limit 100));
end $$;

-- 135_farcaster/farcaster_names.sql

-- The names that these accounts have on Farcaster, by fid. Null where none has been seen.
create function bren.farcaster_names(p_fids jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select coalesce(jsonb_object_agg(external_id, coalesce(handle, display_name)), '{}') from bren.identities
    where platform = 'farcaster' and external_id = any (array(select jsonb_array_elements_text(p_fids))));
end $$;

-- 135_farcaster/farcaster_questions.sql

-- What the settings have Bren ask about an account: the Questions of shared/farcaster/eligibility.ts.
create function bren.farcaster_questions() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_build_object(
    'channelId', (select channel_id from bren.farcaster_settings),
    'holdings', array(
      select jsonb_build_object('chainId', chain_id, 'contract', contract, 'tokenId', token_id::text, 'minimum', minimum::text)
      from bren.qualifying_holdings order by id));
end $$;

-- 135_farcaster/farcaster_standing.sql

-- What is known of the eligibility of an fid, or of the account that has verified an address: a
-- Standing of shared/farcaster/enquiry.ts.
create function bren.farcaster_standing(p_subject text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_answer bren.farcaster_enquiries;
  v_identity bren.identities;
  v_fid text := p_subject;
begin
  select * into v_answer from bren.farcaster_enquiries
  where subject = p_subject and is_answered and asked_at > bren.now() - interval '10 minutes' order by id desc limit 1;
  if p_subject like '0x%' then
    v_fid := coalesce(
      (select external_id from bren.identities
       where member_id = bren.member_at_address(p_subject) and platform = 'farcaster' order by id limit 1),
      v_answer.fid);
  end if;
  select * into v_identity from bren.identities where platform = 'farcaster' and external_id = v_fid;

  return jsonb_build_object(
    'fid', v_fid,
    'isMember', v_identity.id is not null,
    'isBlocked', exists (select from bren.members where id = v_identity.member_id and blocked),
    'hasAllowance', v_identity.id is not null and bren.allowance(v_identity.member_id) ->> 'total' <> '0',
    'lacksAddress', exists (select from bren.farcaster_profiles where identity_id = v_identity.id and verified_addresses = '{}'),
    'sources', array(select distinct source from bren.held_tiers where member_id = v_identity.member_id),
    'unchecked', case when v_answer.id is null then bren.open_farcaster_checks(v_fid, '-infinity') else '{}' end);
end $$;

-- 135_farcaster/finish_farcaster_check.sql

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

-- 135_farcaster/give_invites.sql

-- Invites all of these accounts, or none. The caller has locked them.
create function bren.give_invites(p_inviter bren.identities, p_fids text[]) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_invitee_ids bigint[] := array(select id from bren.identities where platform = 'farcaster' and external_id = any (p_fids));
  v_sponsor_id bigint;
  v_is_reduced boolean;
  v_allowance integer;
  v_left integer;
  v_refusal text;
begin
  perform bren.lock_accounts('{}', array[p_inviter.member_id]);
  select holder_id, gives_reduced into v_sponsor_id, v_is_reduced
  from bren.held_tiers join bren.invite_quotas using (tier)
  where member_id = p_inviter.member_id order by gives_reduced, holder_id limit 1;
  select least(allowance, case when v_is_reduced then reduced_allowance end) into v_allowance
  from bren.tiers where name = 'INVITED';
  v_left := bren.invites_left(p_inviter.member_id) - cardinality(v_invitee_ids);

  select case
    when v_sponsor_id is null then 'cannot_invite'
    when bool_or(member_id = p_inviter.member_id) then 'self_invite'
    when bool_or(blocked) then 'recipient_blocked'
    when bool_or((bren.allowance(member_id) ->> 'total')::integer >= v_allowance) then 'needs_no_invite'
    when v_left < 0 then 'out_of_invites'
  end into v_refusal
  from bren.identities join bren.members on members.id = member_id where identities.id = any (v_invitee_ids);
  if v_refusal is not null then
    return bren.refusal(v_refusal, null);
  end if;

  insert into bren.invites (inviter_identity_id, sponsor_identity_id, invitee_identity_id)
  select p_inviter.id, nullif(v_sponsor_id, p_inviter.id), unnest(v_invitee_ids);
  insert into bren.tier_grants as grants (identity_id, source, tier, is_reduced)
  select unnest(v_invitee_ids), 'invite', 'INVITED', v_is_reduced
  on conflict (identity_id, source) do update set is_reduced = grants.is_reduced and excluded.is_reduced;
  return jsonb_build_object('kind', 'invited', 'allowance', v_allowance, 'invitesLeft', v_left);
end $$;

-- 135_farcaster/has_verified_address.sql

create function bren.has_verified_address(p_identity_id bigint) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from bren.farcaster_profiles where identity_id = p_identity_id and verified_addresses <> '{}');
end $$;

-- 135_farcaster/invites_left.sql

-- Invites renew each week, whatever the tipping period. They are counted by the account that cast
-- them and by the one whose tier allowed them, so neither linking nor unlinking yields more.
create function bren.invites_left(p_member_id bigint) returns integer
language plpgsql stable set search_path = '' as $$
declare
  v_week date := bren.period_start('week', bren.today());
  v_accounts bigint[] := array(
    select id from bren.identities where member_id = p_member_id
    union select holder_id from bren.held_tiers where member_id = p_member_id);
begin
  return greatest(0,
    (select max(per_week) from bren.held_tiers join bren.invite_quotas using (tier)
     where member_id = p_member_id and not (select blocked from bren.members where id = p_member_id))
    - (select count(*) from bren.invites
       where day >= v_week and (inviter_identity_id = any (v_accounts) or sponsor_identity_id = any (v_accounts))));
end $$;

-- 135_farcaster/link_codes.sql

-- A cast is public, so its code proves only that an account accepts a link to whoever holds the
-- sign-in. Nothing is linked until that person has seen which account it was, and confirmed it.
create table bren.farcaster_link_codes (
  sign_in_id bigint primary key references bren.identities,
  code text not null unique,
  expires_at timestamptz not null,
  claimant_id bigint references bren.identities,
  -- Confirmed, but the claimant signs in through the Mini App, and has yet to agree there.
  awaits_approval boolean not null default false
);
alter table bren.farcaster_link_codes enable row level security;

create function bren.claim_farcaster_link(p_claimant bren.identities, p_code text) returns jsonb
language plpgsql set search_path = '' as $$
begin
  update bren.farcaster_link_codes set claimant_id = p_claimant.id
  where code = p_code and expires_at > bren.now() and coalesce(claimant_id, p_claimant.id) = p_claimant.id;
  return case when found then jsonb_build_object('kind', 'link_claimed') else bren.refusal('bad_link_code', null) end;
end $$;

-- 135_farcaster/link_farcaster.sql

create function bren.current_sign_in_id() returns bigint
language sql stable set search_path = '' as $$
  select identity_id from bren.sign_ins where auth_user_id = auth.uid()
$$;

-- Gives the caller a code to cast, in place of any earlier one.
create function bren.start_farcaster_link() returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  insert into bren.farcaster_link_codes (sign_in_id, code, expires_at)
  values (bren.current_sign_in_id(), left(encode(sha256(uuid_send(gen_random_uuid())), 'hex'), 20), bren.now() + interval '15 minutes')
  on conflict (sign_in_id) do update
  set code = excluded.code, expires_at = excluded.expires_at, claimant_id = null, awaits_approval = false;
end $$;

-- The caller's code and the account that cast it, if any. Null when no link is under way.
create function bren.my_farcaster_link() returns jsonb
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  return (
    select jsonb_build_object('code', code, 'awaitsApproval', awaits_approval, 'claimant', (
      select jsonb_build_object('fid', external_id, 'handle', handle, 'name', display_name)
      from bren.identities where id = claimant_id))
    from bren.farcaster_link_codes where sign_in_id = bren.current_sign_in_id() and expires_at > bren.now());
end $$;

create function bren.cancel_farcaster_link() returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  delete from bren.farcaster_link_codes where sign_in_id = bren.current_sign_in_id();
end $$;

-- The identity of this fid, if it has cast the caller's code. It takes no lock, so a bad request never pauses the tips.
create function bren.require_farcaster_claimant(p_fid text) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_identity_id bigint := (
    select claimant_id from bren.farcaster_link_codes join bren.identities on identities.id = claimant_id
    where sign_in_id = bren.current_sign_in_id() and expires_at > bren.now() and external_id = p_fid);
begin
  if v_identity_id is null then
    perform bren.reject('not_claimed', 'That account has not cast your code, or the code has expired. Start again.');
  end if;
  return v_identity_id;
end $$;

-- Links the account that cast the caller's code, by the same rules as any other chat account. If its
-- member signs in through the Mini App, it asks them there instead, and returns false.
create function bren.confirm_farcaster_link(p_fid text) returns boolean
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member(p_changes_membership => bren.require_farcaster_claimant(p_fid) is not null);
  v_claimant_id bigint := bren.require_farcaster_claimant(p_fid);
  v_owner_id bigint := (select member_id from bren.identities where id = v_claimant_id);
begin
  if v_owner_id <> v_member_id and bren.has_sign_in(v_owner_id) then
    perform bren.refuse_site_sign_in(v_owner_id);
    perform bren.refuse_blocked_link(v_owner_id);
    update bren.farcaster_link_codes set awaits_approval = true where sign_in_id = bren.current_sign_in_id();
    return false;
  end if;
  perform bren.link_account(bren.issue_link_token(v_claimant_id));
  delete from bren.farcaster_link_codes where sign_in_id = bren.current_sign_in_id();
  return true;
end $$;

create function public.start_farcaster_link() returns void
language sql set search_path = '' as $$ select bren.start_farcaster_link() $$;

create function public.my_farcaster_link() returns jsonb
language sql set search_path = '' as $$ select bren.my_farcaster_link() $$;

create function public.cancel_farcaster_link() returns void
language sql set search_path = '' as $$ select bren.cancel_farcaster_link() $$;

create function public.confirm_farcaster_link(fid text) returns boolean
language sql set search_path = '' as $$ select bren.confirm_farcaster_link(fid) $$;

grant execute on function
  bren.start_farcaster_link, public.start_farcaster_link, bren.my_farcaster_link, public.my_farcaster_link,
  bren.cancel_farcaster_link, public.cancel_farcaster_link, bren.confirm_farcaster_link, public.confirm_farcaster_link
to authenticated;

-- 135_farcaster/link_requests.sql

-- Somebody can be talked into a cast, so a cast alone never opens a member who signs in. They also
-- agree while signed in to the Mini App, where they see whom it would let in.

-- The links that wait for the caller. Each is confirmed, so whoever copies a code learns no address.
create function bren.farcaster_link_requests() returns setof bren.farcaster_link_codes
language sql stable set search_path = '' as $$
  select codes.* from bren.farcaster_link_codes as codes join bren.identities on identities.id = claimant_id
  where awaits_approval and expires_at > bren.now() and member_id = bren.current_member_id()
$$;

-- The newest, or null. It names the sign-in by its address, because anyone can take a display name.
create function bren.my_link_request() returns jsonb
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  return (
    select jsonb_build_object('code', code, 'platform', platform, 'address', external_id)
    from bren.farcaster_link_requests() join bren.identities on id = sign_in_id
    order by expires_at desc limit 1);
end $$;

-- The member who asks. It takes no lock, so a bad request never pauses the tips.
create function bren.require_link_requester(p_code text) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_requester_id bigint := (
    select member_id from bren.farcaster_link_requests() join bren.identities on id = sign_in_id where code = p_code);
begin
  if v_requester_id is null then
    perform bren.reject('no_link_request', 'This request has expired or was withdrawn. Start again on the site.');
  end if;
  perform bren.refuse_site_sign_in(bren.current_member_id());
  perform bren.refuse_blocked_link(v_requester_id);
  return v_requester_id;
end $$;

create function bren.approve_link_request(p_code text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member(p_changes_membership => bren.require_link_requester(p_code) is not null);
begin
  -- Asked again, because the answer may have changed during the wait for the lock.
  perform bren.merge_members(v_member_id, bren.require_link_requester(p_code));
  delete from bren.farcaster_link_codes where code = p_code;
end $$;

create function bren.decline_link_request(p_code text) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  delete from bren.farcaster_link_codes where code = p_code and code in (select code from bren.farcaster_link_requests());
end $$;

create function public.my_link_request() returns jsonb
language sql set search_path = '' as $$ select bren.my_link_request() $$;

create function public.approve_link_request(code text) returns void
language sql set search_path = '' as $$ select bren.approve_link_request(code) $$;

create function public.decline_link_request(code text) returns void
language sql set search_path = '' as $$ select bren.decline_link_request(code) $$;

grant execute on function
  bren.my_link_request, public.my_link_request, bren.approve_link_request, public.approve_link_request,
  bren.decline_link_request, public.decline_link_request
to authenticated;

-- 135_farcaster/listed_farcaster_accounts.sql

-- The Farcaster accounts that admins have listed, without those of hidden or blocked members.
create function bren.listed_farcaster_accounts() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return to_jsonb(array(
    select jsonb_build_object('fid', external_id, 'username', handle)
    from bren.tier_grants
    join bren.identities on identities.id = identity_id
    join bren.members on members.id = member_id
    where source = 'admin' and platform = 'farcaster' and not hidden and not blocked
    order by length(external_id), external_id));
end $$;

-- 135_farcaster/observe_farcaster_users.sql

-- Stores what Farcaster says of these people, each a Profile of shared/farcaster/user.ts, and leaves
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
    from jsonb_to_recordset(p_people) as told (id text, addresses text[], "pfpUrl" text, score numeric, "hasBadge" boolean)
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

-- 135_farcaster/on_profile_change.sql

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

-- 135_farcaster/on_settings_change.sql

-- An answer about another channel, or other tokens, says nothing. Each sender is checked again.
create function bren.forget_farcaster_checks() returns trigger
language plpgsql set search_path = '' as $$
begin
  delete from bren.farcaster_checks where kind = tg_argv[0];
  update bren.farcaster_enquiries set is_answered = false where is_answered;
  -- One more way to qualify takes nobody's tier away.
  delete from bren.tier_grants where source = tg_argv[0] and tg_op <> 'INSERT';
  return null;
end $$;

create trigger on_new_channel after update on bren.farcaster_settings
for each row when (new.channel_id is distinct from old.channel_id)
execute function bren.forget_farcaster_checks('follow');

create trigger on_change after insert or update or delete on bren.qualifying_holdings
for each statement execute function bren.forget_farcaster_checks('holding');

create function bren.regrade_scores() returns trigger
language plpgsql set search_path = '' as $$
begin
  update bren.farcaster_enquiries set is_answered = false where is_answered;
  delete from bren.tier_grants where source = 'score';
  insert into bren.tier_grants (identity_id, source, tier)
  select identity_id, 'score', 'POWER_BADGE' from bren.farcaster_profiles where score > new.score_threshold
  on conflict do nothing;
  return null;
end $$;

create trigger on_new_threshold after update on bren.farcaster_settings
for each row when (new.score_threshold is distinct from old.score_threshold)
execute function bren.regrade_scores();

-- 135_farcaster/policies.sql

grant select on
  bren.farcaster_settings, bren.qualifying_holdings, bren.farcaster_feeds, bren.farcaster_checks, bren.waiting_casts
to authenticated;
create policy "Admins read Farcaster's settings" on bren.farcaster_settings for select to authenticated using ((select bren.is_admin()));
create policy "Admins read qualifying holdings" on bren.qualifying_holdings for select to authenticated using ((select bren.is_admin()));
create policy "Admins read catch-up's feeds" on bren.farcaster_feeds for select to authenticated using ((select bren.is_admin()));
create policy "Admins read checks" on bren.farcaster_checks for select to authenticated using ((select bren.is_admin()));
create policy "Admins read waiting casts" on bren.waiting_casts for select to authenticated using ((select bren.is_admin()));

-- 135_farcaster/receive_cast.sql

-- Records one cast, or stores it until its sender has been checked. p_request is a CastRequest of
-- functions/farcaster/request.ts. Locks are taken in the order of 010_base/locks.sql.
create function bren.receive_cast(p_request jsonb, p_settings_version integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_key text := p_request ->> 'key';
  v_sent_at timestamptz := least((p_request ->> 'sentAt')::timestamptz, bren.now());
  v_sender bren.identities;
  v_allowance jsonb;
  v_cast bren.waiting_casts;
begin
  if p_settings_version <> (select version from bren.settings) then
    return jsonb_build_object('newSettings', bren.settings_json());
  end if;

  perform bren.pin_membership();
  perform bren.lock_names('farcaster message', array[v_key]);
  if exists (select from bren.messages where platform = 'farcaster' and key = v_key) then
    return jsonb_build_object('queued', false);
  end if;

  perform bren.observe_farcaster_users(p_request -> 'people', v_sent_at);
  if p_request #>> '{intent,kind}' = 'none' then
    return jsonb_build_object('queued', false);
  end if;
  select * into strict v_sender from bren.identities where platform = 'farcaster' and external_id = p_request ->> 'senderId';
  v_allowance := bren.allowance(v_sender.member_id);

  -- A cast that is already waiting keeps its place, and its first reading.
  select * into v_cast from bren.waiting_casts where key = v_key;
  if not found then
    v_cast.sent_at := v_sent_at;
    -- The profiles are stored by now, and would be stale by the time that a waiting cast is decided.
    v_cast.request := p_request || jsonb_build_object('people', array(
      select jsonb_build_object('id', person -> 'id') from jsonb_array_elements(p_request -> 'people') as person));
    select coalesce(sum(amount::bigint * jsonb_array_length(recipients)), 0) into v_cast.cost
    from jsonb_to_recordset(p_request #> '{intent,awards}') as award (amount integer, recipients jsonb);
    -- Somebody who was just refused may have just followed the channel or verified an address.
    v_cast.needs_answers_since := bren.now() - case
      when v_allowance ->> 'total' <> '0' and bren.has_verified_address(v_sender.id) then interval '1 hour'
      else interval '1 minute'
    end;
  end if;

  if bren.cast_must_wait(v_cast, v_sender, v_allowance) then
    insert into bren.waiting_casts (key, sender_identity_id, request, sent_at, cost, needs_answers_since)
    values (v_key, v_sender.id, v_cast.request, v_cast.sent_at, v_cast.cost, v_cast.needs_answers_since)
    on conflict (key) do nothing;
    return jsonb_build_object('queued', false, 'waiting', true);
  end if;

  if v_cast.id is not null then
    delete from bren.waiting_casts where id = v_cast.id;
  end if;
  perform bren.decide_cast(v_cast.request, v_sender);
  return jsonb_build_object('queued', true);
end $$;

-- 135_farcaster/remove_qualifying_holding.sql

-- Holders of the other tokens are checked again at their next cast.
create function bren.remove_qualifying_holding(p_holding_id bigint) returns void
language plpgsql security definer set search_path = '' as $$
declare
  -- The triggers rewrite many accounts' rows, so casts pause meanwhile, but only for an admin.
  v_member_id bigint := bren.require_member(p_changes_membership => bren.is_admin());
  v_admin_id bigint := bren.require_admin();
  v_holding bren.qualifying_holdings;
begin
  delete from bren.qualifying_holdings where id = p_holding_id returning * into v_holding;
  if not found then
    perform bren.reject('unknown_holding', 'That token is not listed.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'remove_qualifying_holding', jsonb_build_object(
    'chain_id', v_holding.chain_id::text, 'contract', v_holding.contract, 'token_id', v_holding.token_id::text));
end $$;

create function public.remove_qualifying_holding(holding_id bigint) returns void
language sql set search_path = '' as $$ select bren.remove_qualifying_holding(holding_id) $$;

grant execute on function bren.remove_qualifying_holding, public.remove_qualifying_holding to authenticated;

-- 135_farcaster/run_farcaster_catch_up.sql

-- Runs the two-minute job now, as after mending what made casts wait.
create function bren.run_farcaster_catch_up() returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  perform bren.run_job('catch_up_farcaster');
  perform bren.log_admin_act(v_admin_id, 'run_farcaster_catch_up', '{}');
exception when raise_exception or undefined_table then
  perform bren.reject('no_vault_secrets', 'Catch-up cannot start: Vault needs the secrets bren_api_url and bren_secret_key.');
end $$;

create function public.run_farcaster_catch_up() returns void
language sql set search_path = '' as $$ select bren.run_farcaster_catch_up() $$;

grant execute on function bren.run_farcaster_catch_up, public.run_farcaster_catch_up to authenticated;

-- 135_farcaster/set_earned_tier.sql

-- Gives or takes away the tier that one kind of evidence earns. The caller has locked the account.
create function bren.set_earned_tier(p_identity_id bigint, p_source text, p_tier text, p_earned boolean) returns void
language plpgsql set search_path = '' as $$
begin
  if p_earned then
    insert into bren.tier_grants (identity_id, source, tier) values (p_identity_id, p_source, p_tier)
    on conflict do nothing;
  else
    delete from bren.tier_grants where identity_id = p_identity_id and source = p_source;
  end if;
end $$;

-- 135_farcaster/set_farcaster_settings.sql

-- An empty value turns that check off.
create function bren.set_farcaster_settings(p_channel_id text, p_channel_url text, p_score_threshold text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  -- The triggers rewrite many accounts' rows, so casts pause meanwhile, but only for an admin.
  v_member_id bigint := bren.require_member(p_changes_membership => bren.is_admin());
  v_admin_id bigint := bren.require_admin();
  v_channel_id text := nullif(lower(ltrim(trim(p_channel_id), '/')), '');
  v_channel_url text := nullif(trim(p_channel_url), '');
  v_threshold text := nullif(trim(p_score_threshold), '');
begin
  if v_channel_id !~ '^[a-z0-9][a-z0-9-]{0,63}$' then
    perform bren.reject('bad_channel_id', 'A channel is named with letters, digits and dashes, such as base-builds.');
  elsif v_channel_url !~ '^[a-z0-9]+://\S{1,240}$' then
    perform bren.reject('bad_channel_url', 'The parent URL must be a whole address of under 250 characters, such as https://… or chain://….');
  elsif v_threshold !~ '^(0|0?\.[0-9]{1,6}|1(\.0{1,6})?)$' then
    perform bren.reject('bad_score_threshold', 'The score must be from 0 to 1, such as 0.8.');
  end if;

  update bren.farcaster_settings
  set channel_id = v_channel_id, channel_url = v_channel_url, score_threshold = v_threshold::numeric
  where (channel_id, channel_url, score_threshold) is distinct from (v_channel_id, v_channel_url, v_threshold::numeric);
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_farcaster_settings', jsonb_build_object(
      'channel_id', v_channel_id, 'channel_url', v_channel_url, 'score_threshold', v_threshold));
  end if;
end $$;

create function public.set_farcaster_settings(
  channel_id text default null, channel_url text default null, score_threshold text default null
) returns void
language sql set search_path = '' as $$ select bren.set_farcaster_settings(channel_id, channel_url, score_threshold) $$;

grant execute on function bren.set_farcaster_settings, public.set_farcaster_settings to authenticated;

-- 135_farcaster/settle_next_cast.sql

-- Decides an account's earliest waiting cast if it now can be, and says whether to try the next.
create function bren.settle_next_cast(p_fid text) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_request jsonb := (
    select request from bren.waiting_casts join bren.identities on identities.id = sender_identity_id
    where platform = 'farcaster' and external_id = p_fid order by sent_at, waiting_casts.id limit 1);
begin
  if v_request is null then
    return false;
  end if;
  return not bren.receive_cast(v_request, (select version from bren.settings)) ? 'waiting';
end $$;

-- 135_farcaster/views.sql

create view public.admin_farcaster_settings with (security_invoker) as
select channel_id, channel_url, score_threshold::text from bren.farcaster_settings;

create view public.admin_qualifying_holdings with (security_invoker) as
select id, chain_id::text, contract, token_id::text, minimum::text from bren.qualifying_holdings;

create view public.admin_farcaster_feeds with (security_invoker) as
select name, opened_at, case when newest_cast_at >= opened_at then newest_cast_at end as newest_cast_at, read_at, last_error from bren.farcaster_feeds;

create view public.admin_waiting_casts with (security_invoker) as
select waiting_casts.id, key as hash, external_id as fid, handle, request ->> 'text' as text, sent_at,
  (select string_agg(last_error, ' ' order by kind) from bren.farcaster_checks where identity_id = identities.id) as last_error
from bren.waiting_casts join bren.identities on identities.id = sender_identity_id;

grant select on
  public.admin_farcaster_settings, public.admin_qualifying_holdings, public.admin_farcaster_feeds, public.admin_waiting_casts
to authenticated;

-- 136_stack_mirror/00_tables.sql

create table bren.stack_mirror_settings (
  only_row boolean primary key default true constraint stack_mirror_settings_have_one_row check (only_row),
  mirrors_points boolean not null default false,
  mirrors_allowances boolean not null default false
);
alter table bren.stack_mirror_settings enable row level security;
insert into bren.stack_mirror_settings default values;

-- What each address's events add up to on Stack, once the outbox has sent them.
create table bren.stack_figures (
  name text not null constraint name_is_known check (name in ('points', 'allowance')),
  account text collate "C" not null,
  points bigint not null,
  primary key (name, account)
);
alter table bren.stack_figures enable row level security;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('mirror_to_stack', '*/5 * * * *', '30 minutes', 'Queue changes of points and allowances for Stack, if that is on');

-- 136_stack_mirror/mirror_to_stack.sql

-- Queues the difference between Bren's figures and Stack's, and returns how many events that is.
-- Comparing figures keeps the mirror off the tip's path, and covers voids, links, new weeks and
-- changed addresses alike. bren.run_job runs one at a time.
create function bren.mirror_to_stack() returns bigint
language plpgsql set search_path = '' as $$
declare
  c_events_per_request constant integer := 100;
  v_names text[] := (
    select array_remove(array[case when mirrors_points then 'points' end, case when mirrors_allowances then 'allowance' end], null)
    from bren.stack_mirror_settings);
  v_events bigint;
begin
  if v_names = '{}' then
    return 0;
  end if;

  with addressed as (
    -- A linked wallet, or else the primary address of a Farcaster account.
    select distinct on (member_id) member_id, coalesce(verified_addresses[1], external_id) as account
    from bren.identities left join bren.farcaster_profiles on identity_id = identities.id
    where platform = 'wallet' or verified_addresses <> '{}'
    order by member_id, platform <> 'wallet', linked_at, id
  ), wanted as (
    select name, account, sum(case name
      when 'points' then bren.points(member_id, 'received', 'all')
      else (bren.allowance(member_id) ->> 'remaining')::bigint end) as points
    from addressed, unnest(v_names) as name
    group by 1, 2
  ), changes as (
    select name, account, coalesce(wanted.points, 0) as figure, coalesce(wanted.points, 0) - coalesce(sent.points, 0) as points,
      row_number() over (order by name, account) - 1 as place
    from wanted full join (select * from bren.stack_figures where name = any (v_names)) as sent using (name, account)
    where coalesce(wanted.points, 0) <> coalesce(sent.points, 0)
  ), stored as (
    insert into bren.stack_figures (name, account, points) select name, account, figure from changes
    on conflict (name, account) do update set points = excluded.points
  ), queued as (
    insert into bren.outbox (service, lane, payload)
    select 'stack', 'events', jsonb_build_object('events', jsonb_agg(jsonb_build_object(
      'name', name, 'account', account, 'points', points,
      'uniqueId', gen_random_uuid(), 'timestamp', bren.iso_time(bren.now())) order by place))
    from changes group by place / c_events_per_request
  )
  select count(*) into v_events from changes;
  return v_events;
end $$;

-- 136_stack_mirror/set_stack_mirror.sql

-- Turning a figure off leaves it on Stack as it stands. Turning it on again sends the difference.
create function bren.set_stack_mirror(p_points boolean, p_allowances boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  if p_points is null or p_allowances is null then
    perform bren.reject('bad_choice', 'Say yes or no for both points and allowances.');
  end if;
  update bren.stack_mirror_settings set mirrors_points = p_points, mirrors_allowances = p_allowances
  where (mirrors_points, mirrors_allowances) <> (p_points, p_allowances);
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_stack_mirror', jsonb_build_object('points', p_points, 'allowances', p_allowances));
  end if;
end $$;

create function public.set_stack_mirror(points boolean, allowances boolean) returns void
language sql set search_path = '' as $$ select bren.set_stack_mirror(points, allowances) $$;

grant execute on function bren.set_stack_mirror, public.set_stack_mirror to authenticated;

-- 136_stack_mirror/views.sql

grant select on bren.stack_mirror_settings to authenticated;
create policy "Admins read the mirror's settings" on bren.stack_mirror_settings for select to authenticated
using ((select bren.is_admin()));

create view public.admin_stack_mirror with (security_invoker) as
select mirrors_points, mirrors_allowances,
  (select count(*)::integer from bren.outbox where service = 'stack' and status = 'pending') as waiting,
  (select count(*)::integer from bren.outbox where service = 'stack' and status = 'dead') as failed
from bren.stack_mirror_settings;

grant select on public.admin_stack_mirror to authenticated;

-- 140_api/10_partners/00_tables.sql

-- An outside product whose users earn points. It outlives its keys.
create table bren.partners (
  id bigint primary key generated always as identity,
  name text not null,
  platform text collate "C" not null unique
);
create unique index a_partner_has_one_platform on bren.partners (lower(name));
alter table bren.partners enable row level security;

-- Only the hash is kept. A key is 244 random bits, so a slow hash would add nothing.
create table bren.partner_keys (
  id bigint primary key generated always as identity,
  partner_id bigint not null references bren.partners,
  key_hash bytea not null unique,
  last_characters text not null,
  created_at timestamptz not null default bren.now(),
  revoked_at timestamptz
);
alter table bren.partner_keys enable row level security;

-- An event earns fixed_points + floor(amount * points_per_unit), and at most max_points.
create table bren.point_rules (
  id bigint primary key generated always as identity,
  event text collate "C" not null unique,
  fixed_points integer not null,
  points_per_unit numeric not null,
  max_points integer,
  constraint a_rule_gives_points
    check (fixed_points >= 0 and points_per_unit >= 0 and fixed_points + points_per_unit > 0 and coalesce(max_points, 1) > 0)
);
alter table bren.point_rules enable row level security;

-- Each accepted event, with the answer it got. Its member is its award's, so a link moves nothing here.
create table bren.partner_events (
  id bigint primary key generated always as identity,
  partner_id bigint not null references bren.partners,
  key_id bigint references bren.partner_keys,
  idempotency_key text collate "C",
  address text not null,
  event text not null,
  amount numeric,
  additional_data jsonb,
  -- Null when the points rounded down to none.
  award_id bigint unique references bren.awards,
  answer jsonb not null,
  recorded_at timestamptz not null default bren.now(),
  constraint an_event_counts_once unique (partner_id, idempotency_key)
);
create index on bren.partner_events (key_id, recorded_at);
alter table bren.partner_events enable row level security;

grant select on bren.partners, bren.point_rules, bren.partner_events to authenticated;
grant select (id, partner_id, last_characters, created_at, revoked_at) on bren.partner_keys to authenticated;
create policy "Admins read partners" on bren.partners for select to authenticated using ((select bren.is_admin()));
create policy "Admins read partner keys" on bren.partner_keys for select to authenticated using ((select bren.is_admin()));
create policy "Admins read point rules" on bren.point_rules for select to authenticated using ((select bren.is_admin()));
create policy "Admins read partner events" on bren.partner_events for select to authenticated using ((select bren.is_admin()));

-- 140_api/10_partners/create_partner_key.sql

-- Returns a new key, for the only time. A partner may hold several, so it can change keys with no gap.
create function bren.create_partner_key(p_partner text, p_platform text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_name text := trim(p_partner);
  v_platform text := bren.partner_label('platform', p_platform);
  v_key text := 'bren_partner_' || replace(gen_random_uuid()::text || gen_random_uuid()::text, '-', '');
  v_partner bren.partners;
  v_key_id bigint;
begin
  if coalesce(v_name, '') !~ '^[^[:cntrl:]]{1,60}$' then
    perform bren.reject('bad_partner', 'The partner''s name must be 1 to 60 characters on one line.');
  elsif v_platform in ('TELEGRAM', 'SLACK', 'FARCASTER', 'ADMIN') then
    perform bren.reject('bad_platform', format('%s labels Bren''s own points. Choose another platform.', v_platform));
  end if;

  insert into bren.partners (name, platform) values (v_name, v_platform) on conflict do nothing;
  select * into v_partner from bren.partners where platform = v_platform or lower(name) = lower(v_name)
  order by platform = v_platform desc limit 1;
  if (lower(v_partner.name), v_partner.platform) <> (lower(v_name), v_platform) then
    perform bren.reject('partner_mismatch', format(
      '%s has the platform %s. Give both for another key of theirs, or neither for a new partner.',
      v_partner.name, v_partner.platform));
  end if;

  insert into bren.partner_keys (partner_id, key_hash, last_characters)
  values (v_partner.id, sha256(convert_to(v_key, 'UTF8')), right(v_key, 4))
  returning id into v_key_id;
  perform bren.log_admin_act(v_admin_id, 'create_partner_key',
    jsonb_build_object('key_id', v_key_id, 'partner', v_partner.name, 'platform', v_platform));
  return jsonb_build_object('id', v_key_id, 'key', v_key, 'partner', v_partner.name, 'platform', v_platform);
end $$;

create function public.create_partner_key(partner text, platform text) returns jsonb
language sql set search_path = '' as $$ select bren.create_partner_key(partner, platform) $$;

grant execute on function bren.create_partner_key, public.create_partner_key to authenticated;

-- 140_api/10_partners/delete_point_rule.sql

-- From now on the event is refused as unknown.
create function bren.delete_point_rule(p_event text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_event text := bren.partner_label('event', p_event);
begin
  delete from bren.point_rules where event = v_event;
  if not found then
    perform bren.reject('unknown_event', format('%s has no rule.', v_event));
  end if;
  perform bren.log_admin_act(v_admin_id, 'delete_point_rule', jsonb_build_object('event', v_event));
end $$;

create function public.delete_point_rule(event text) returns void
language sql set search_path = '' as $$ select bren.delete_point_rule(event) $$;

grant execute on function bren.delete_point_rule, public.delete_point_rule to authenticated;

-- 140_api/10_partners/event_points.sql

-- What an event earns under its rule, in exact decimals, rounded down.
create function bren.event_points(p_event text, p_amount numeric) returns integer
language plpgsql set search_path = '' as $$
declare
  v_rule bren.point_rules;
  v_points numeric;
begin
  select * into v_rule from bren.point_rules where event = p_event;
  if not found then
    perform bren.reject('unknown_event', format('event: %s has no point rule. An admin can add one.', p_event));
  elsif v_rule.points_per_unit > 0 and p_amount is null then
    perform bren.reject('amount_required', format('amount: %s earns points per unit, so it needs an amount.', p_event));
  end if;

  v_points := least(v_rule.fixed_points + floor(coalesce(p_amount, 0) * v_rule.points_per_unit), v_rule.max_points);
  if v_points > 1000000000 then
    perform bren.reject('too_many_points', 'amount: one event can earn at most 1,000,000,000 points.');
  end if;
  return v_points;
end $$;

-- 140_api/10_partners/partner_label.sql

-- An event's or a platform's label as it is stored, such as CARD_TRX.
create function bren.partner_label(p_what text, p_label text) returns text
language plpgsql set search_path = '' as $$
begin
  if coalesce(trim(p_label), '') !~ '^[A-Za-z][A-Za-z0-9_]{0,63}$' then
    perform bren.reject('bad_' || p_what,
      format('The %s must be 1 to 64 letters, digits or underscores, and start with a letter.', p_what));
  end if;
  return upper(trim(p_label) collate "C");
end $$;

-- 140_api/10_partners/receive_partner_event.sql

-- Records one partner's event, whole and once. A refusal raises, so it writes nothing and leaves
-- its idempotency key free for the corrected request.
create function bren.receive_partner_event(p_key text, p_request jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_idempotency_key text := p_request ->> 'idempotencyKey';
  v_address text := lower(p_request ->> 'walletAddress');
  v_amount numeric := p_request ->> 'amount';
  v_additional_data jsonb := nullif(p_request -> 'additionalData', 'null');
  v_event text;
  v_key record;
  v_first bren.partner_events;
  v_points integer;
  v_member bren.members;
  v_award_id bigint;
  v_answer jsonb;
begin
  select partner_keys.id, partner_id, revoked_at, name, platform into v_key
  from bren.partner_keys join bren.partners on partners.id = partner_id
  where key_hash = sha256(convert_to(p_key, 'UTF8'));
  if not found then
    perform bren.reject('unknown_key', 'x-api-key: this is not a partner key.');
  elsif v_key.revoked_at is not null then
    perform bren.reject('revoked_key', 'x-api-key: this key has been revoked. Ask an admin for a new one.');
  elsif v_key.platform <> bren.partner_label('platform', p_request ->> 'platform') then
    perform bren.reject('wrong_platform', format('platform: this key is for %s.', v_key.platform));
  end if;
  v_event := bren.partner_label('event', p_request ->> 'event');

  perform bren.pin_membership();
  if v_idempotency_key is not null then
    perform bren.lock_names('partner event', array[v_key.partner_id || ':' || v_idempotency_key]);
    select * into v_first from bren.partner_events
    where partner_id = v_key.partner_id and idempotency_key = v_idempotency_key;
    if found then
      if (v_first.address, v_first.event, v_first.amount, v_first.additional_data)
        is distinct from (v_address, v_event, v_amount, v_additional_data)
      then
        perform bren.reject('idempotency_conflict', 'This idempotency key was used for a different event.');
      end if;
      return jsonb_build_object('answer', v_first.answer, 'isRepeat', true);
    end if;
  end if;

  v_points := bren.event_points(v_event, v_amount);
  perform bren.lock_names('wallet account', array[v_address]);
  v_member.id := coalesce(bren.member_at_address(v_address), (bren.ensure_identity('wallet', v_address)).member_id);
  perform bren.lock_accounts('{}', array[v_member.id]);
  select * into v_member from bren.members where id = v_member.id;
  if v_member.blocked then
    perform bren.reject('member_blocked', 'walletAddress: this member is blocked and cannot earn points.');
  elsif v_points > 0 then
    v_award_id := bren.award_points(v_member.id, 'partner', v_points, v_key.name || ': ' || v_event);
  end if;

  v_answer := jsonb_build_object(
    'userId', v_member.public_id, 'wallet', p_request -> 'walletAddress',
    'pointsEarned', v_points, 'totalPoints', bren.points(v_member.id, 'received', 'all'));
  insert into bren.partner_events (partner_id, key_id, idempotency_key, address, event, amount, additional_data, award_id, answer)
  values (v_key.partner_id, v_key.id, v_idempotency_key, v_address, v_event, v_amount, v_additional_data, v_award_id, v_answer);
  return jsonb_build_object('answer', v_answer, 'isRepeat', false);
end $$;

-- 140_api/10_partners/revoke_partner_key.sql

-- The points that the key has awarded stay. Revoking twice changes nothing.
create function bren.revoke_partner_key(p_key_id bigint) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_partner text := (
    select name from bren.partner_keys join bren.partners on partners.id = partner_id where partner_keys.id = p_key_id);
begin
  if v_partner is null then
    perform bren.reject('unknown_key', 'There is no such key.');
  end if;
  update bren.partner_keys set revoked_at = bren.now() where id = p_key_id and revoked_at is null;
  if found then
    perform bren.log_admin_act(v_admin_id, 'revoke_partner_key', jsonb_build_object('key_id', p_key_id, 'partner', v_partner));
  end if;
end $$;

create function public.revoke_partner_key(key_id bigint) returns void
language sql set search_path = '' as $$ select bren.revoke_partner_key(key_id) $$;

grant execute on function bren.revoke_partner_key, public.revoke_partner_key to authenticated;

-- 140_api/10_partners/set_point_rule.sql

-- Adds or replaces an event's rule. Points already awarded stay as they are.
create function bren.set_point_rule(p_event text, p_fixed_points integer, p_points_per_unit text, p_max_points integer)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_event text := bren.partner_label('event', p_event);
  v_fixed_points integer := coalesce(p_fixed_points, 0);
  v_rate text := coalesce(nullif(trim(p_points_per_unit), ''), '0');
begin
  if v_fixed_points not between 0 and 1000000000 then
    perform bren.reject('bad_fixed_points', 'Fixed points must be a whole number from 0 to 1,000,000,000.');
  elsif v_rate !~ '^([0-9]{1,9}|[0-9]{0,9}\.[0-9]{1,18})$' then
    perform bren.reject('bad_points_per_unit',
      'Points per unit must be a number such as 10 or 0.25, with at most 9 digits before the point and 18 after.');
  elsif v_fixed_points = 0 and v_rate::numeric = 0 then
    perform bren.reject('rule_gives_nothing', 'Give the rule fixed points, points per unit, or both.');
  elsif p_max_points not between greatest(v_fixed_points, 1) and 1000000000 then
    perform bren.reject('bad_max_points', 'The cap must be from 1 to 1,000,000,000, and no less than the fixed points.');
  end if;

  insert into bren.point_rules (event, fixed_points, points_per_unit, max_points)
  values (v_event, v_fixed_points, trim_scale(v_rate::numeric), p_max_points)
  on conflict (event) do update
  set fixed_points = excluded.fixed_points, points_per_unit = excluded.points_per_unit, max_points = excluded.max_points;
  perform bren.log_admin_act(v_admin_id, 'set_point_rule', jsonb_build_object(
    'event', v_event, 'fixed_points', v_fixed_points, 'points_per_unit', v_rate, 'max_points', p_max_points));
end $$;

create function public.set_point_rule(
  event text, fixed_points integer default null, points_per_unit text default null, max_points integer default null
) returns void
language sql set search_path = '' as $$ select bren.set_point_rule(event, fixed_points, points_per_unit, max_points) $$;

grant execute on function bren.set_point_rule, public.set_point_rule to authenticated;

-- 140_api/10_partners/views.sql

create view public.admin_partner_keys with (security_invoker) as
select partner_keys.id, partners.name as partner, platform, last_characters, created_at, revoked_at,
  (select max(recorded_at) from bren.partner_events where key_id = partner_keys.id) as last_event_at
from bren.partner_keys
join bren.partners on partners.id = partner_id;

-- The rate is text, because a JSON number would round it.
create view public.admin_point_rules with (security_invoker) as
select id, event, fixed_points, points_per_unit::text, max_points from bren.point_rules;

grant select on public.admin_partner_keys, public.admin_point_rules to authenticated;

-- 140_api/20_first_bren/00_standings.sql

-- The first Bren's four all-time counters, for each member who is on its rankings.
create view bren.standings with (security_invoker) as
select member_id,
  coalesce(max(points) filter (where side = 'received'), 0) as "tipsReceived",
  coalesce(max(points) filter (where side = 'given'), 0) as "tipsSent",
  coalesce(max(tips) filter (where side = 'received'), 0) as "tipsReceivedCount",
  coalesce(max(tips) filter (where side = 'given'), 0) as "tipsSentCount"
from bren.totals
where points > 0 and member_id not in (select id from bren.members where hidden or blocked)
group by member_id;

-- 140_api/20_first_bren/award_events.sql

-- Awards under the first Bren's labels. A bonus's reason is an admin's note, and is left out.
create view bren.award_events with (security_invoker) as
select awards.id, member_id, awards.amount as points, awards.recorded_at,
  coalesce(partner_events.event, upper(source)) as event,
  coalesce(partners.platform, case source when 'bonus' then 'ADMIN' else upper(source) end) as platform,
  partner_events.amount, additional_data
from bren.awards
left join bren.partner_events on award_id = awards.id
left join bren.partners on partners.id = partner_id;

-- 140_api/20_first_bren/invite_stats.sql

-- A member's invites over all their accounts. They renew each week, whatever the tipping period.
create function bren.invite_stats(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_week date := bren.period_start('week', bren.today());
begin
  return (
    select jsonb_build_object(
      'sent', count(*),
      'left', bren.invites_left(p_member_id),
      'recentPictures', coalesce(
        (array_agg(picture_url order by invites.id desc) filter (where day >= v_week and picture_url is not null))[:3], '{}'))
    from bren.identities
    join bren.invites on inviter_identity_id = identities.id
    left join bren.farcaster_profiles on identity_id = invitee_identity_id
    where member_id = p_member_id);
end $$;

-- 140_api/20_first_bren/point_events.sql

-- One page of the tips and awards that make up an address's points, newest first, or null for an
-- unknown address. A cursor is "tip.award", the last id taken from each, so any page reads two short
-- runs of an index however long the history is.
create function bren.point_events(p_address text, p_limit integer, p_cursor text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := bren.member_at_address(p_address);
  v_before bigint[] := '{999999999999999999, 999999999999999999}';
begin
  if p_cursor !~ '^[0-9]{1,18}\.[0-9]{1,18}$' then
    perform bren.reject('bad_cursor', 'cursor must come from the Link header of an earlier page.');
  elsif v_member_id is null then
    return null;
  elsif p_cursor is not null then
    v_before := string_to_array(p_cursor, '.');
  end if;

  return (
    with candidates as (
      (select true as is_tip, id, upper(platform::text) || '_TIP' as event, upper(platform::text) as platform,
         amount as points, recorded_at, null::numeric as amount, null::jsonb as additional_data
       from bren.tips where recipient_id = v_member_id and status = 'paid' and id < v_before[1]
       order by id desc limit p_limit + 1)
      union all
      (select false, id, event, platform, points, recorded_at, amount, additional_data
       from bren.award_events where member_id = v_member_id and id < v_before[2]
       order by id desc limit p_limit + 1)
    ), timed as (
      -- Times can run slightly against ids. Evened out, they never make the cursor pass over a row.
      select *, min(recorded_at) over (partition by is_tip order by id desc) as sort_time from candidates
    ), page as (
      select * from timed order by sort_time desc, is_tip, id desc limit p_limit
    )
    select jsonb_build_object(
      'totalPoints', bren.points(v_member_id, 'received', 'all'),
      'events', coalesce(jsonb_agg(jsonb_build_object(
        'event', event, 'platform', platform, 'points', points, 'createdAt', bren.iso_time(recorded_at),
        'additionalData', additional_data, 'amount', amount
      ) order by sort_time desc, is_tip, id desc), '[]'),
      'nextCursor', case when (select count(*) from candidates) > p_limit then
        coalesce(min(id) filter (where is_tip), v_before[1]) || '.' || coalesce(min(id) filter (where not is_tip), v_before[2])
      end)
    from page);
end $$;

-- 140_api/20_first_bren/public_accounts.sql

-- A member's accounts as anyone may see them: never an email address, or a Telegram or Slack id.
-- Of several on one platform the oldest is shown, unless p_fid asks for another.
create function bren.public_accounts(p_member_id bigint, p_fid text default null) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_farcaster record;
begin
  select external_id, handle, display_name, picture_url, verified_addresses into v_farcaster
  from bren.identities left join bren.farcaster_profiles on identity_id = identities.id
  where member_id = p_member_id and platform = 'farcaster'
  order by external_id = p_fid desc, identities.id limit 1;

  return jsonb_build_object(
    'userId', (select public_id from bren.members where id = p_member_id),
    'name', bren.member_name(p_member_id),
    'walletAddress', coalesce(
      (select external_id from bren.identities where member_id = p_member_id and platform = 'wallet' order by linked_at, id limit 1),
      v_farcaster.verified_addresses[1]),
    'farcaster', case when v_farcaster.external_id is not null then jsonb_build_object(
      'fid', v_farcaster.external_id, 'username', v_farcaster.handle,
      'displayName', v_farcaster.display_name, 'pictureUrl', v_farcaster.picture_url) end,
    'telegram', (
      select jsonb_build_object('username', handle, 'displayName', display_name) from bren.identities
      where member_id = p_member_id and platform = 'telegram' order by id limit 1));
end $$;

-- 140_api/20_first_bren/ranking_row.sql

-- A member's four counters and rank, or null when they are hidden or blocked. A member with no
-- points is not listed in the standings, and ranks behind everyone who has some.
create function bren.ranking_row(p_member_id bigint, p_sort text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_counters jsonb := coalesce(
    (select to_jsonb(standings) - 'member_id' from bren.standings where member_id = p_member_id),
    '{"tipsReceived": 0, "tipsSent": 0, "tipsReceivedCount": 0, "tipsSentCount": 0}');
  v_own bigint := v_counters -> p_sort;
  v_side bren.side := case when starts_with(p_sort, 'tipsSent') then 'given' else 'received' end;
  v_counts_tips boolean := p_sort like '%Count';
begin
  if not exists (select from bren.members where id = p_member_id and not hidden and not blocked) then
    return null;
  end if;
  return v_counters || jsonb_build_object('rank', 1 + (
    select count(*) from bren.totals
    where side = v_side and case when v_counts_tips then tips else points end > v_own
      and member_id not in (select id from bren.members where hidden or blocked)));
end $$;

create function bren.address_ranking_row(p_address text, p_sort text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := bren.member_at_address(p_address);
begin
  return bren.ranking_row(v_member_id, p_sort) || bren.public_accounts(v_member_id);
end $$;

-- 140_api/20_first_bren/rankings.sql

-- One numbered page of the standings, by the counter that p_sort names. Equal counts share a rank.
create function bren.rankings(p_sort text, p_page integer, p_limit integer) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_page jsonb;
begin
  execute format(
    $query$
      with everyone as materialized (select * from bren.standings), page as (
        select *, rank() over (order by %1$I desc) as rank
        from (select * from everyone order by %1$I desc, member_id desc limit $1 + $2) as leaders
        order by %1$I desc, member_id desc offset $1
      )
      select jsonb_build_object(
        'total', (select count(*) from everyone),
        'rows', coalesce(jsonb_agg(
          to_jsonb(page) - 'member_id' || bren.public_accounts(member_id) order by %1$I desc, member_id desc), '[]'))
      from page
    $query$, p_sort)
  into v_page using (p_page - 1)::bigint * p_limit, p_limit;
  return v_page;
end $$;

-- 140_api/20_first_bren/save_farcaster_user.sql

-- Stores what the holder of the secret key says of a Farcaster account, and returns its summary.
-- With p_whitelist it creates and lists the account; without, an unknown one gives null.
-- An address is kept as a verified one and links no members, because a link needs proof of both sides.
create function bren.save_farcaster_user(p_fid text, p_changes jsonb, p_whitelist boolean) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_address text := lower(p_changes ->> 'walletAddress');
  v_identity bren.identities;
  v_handle text;
begin
  perform bren.pin_membership();
  if not p_whitelist and not exists (select from bren.identities where platform = 'farcaster' and external_id = p_fid) then
    return null;
  end if;
  v_identity := bren.ensure_identity('farcaster', p_fid);

  if v_address is not null then
    perform bren.lock_names('wallet account', array[v_address]);
    if bren.member_at_address(v_address) <> v_identity.member_id then
      perform bren.reject('address_taken', 'walletAddress: this address belongs to another member.');
    end if;
  end if;

  if p_changes ?| '{username, display_name}' then
    v_handle := coalesce(lower(p_changes ->> 'username'), v_identity.handle);
    perform bren.observe_people(
      'farcaster',
      jsonb_build_array(jsonb_build_object(
        'id', p_fid, 'handle', v_handle, 'name', coalesce(p_changes ->> 'display_name', v_identity.display_name, v_handle))),
      '{}', bren.now(), false);
  end if;

  if p_changes ?| '{walletAddress, pfp}' then
    insert into bren.farcaster_profiles as stored (identity_id, picture_url, verified_addresses)
    values (v_identity.id, p_changes ->> 'pfp', array_remove(array[v_address], null))
    on conflict (identity_id) do update
    set picture_url = coalesce(excluded.picture_url, stored.picture_url),
      verified_addresses = excluded.verified_addresses || array_remove(stored.verified_addresses, v_address);
  end if;

  -- On the admins' list, where they can change it. A tier that they chose stays.
  if p_whitelist then
    insert into bren.tier_grants (identity_id, source, tier) values (v_identity.id, 'admin', 'WHITELISTED')
    on conflict do nothing;
  end if;
  return bren.user_summary(p_fid, null);
end $$;

-- 140_api/20_first_bren/user_summary.sql

-- What the first Bren's routes tell of one user, found by fid or else by address. Null when unknown.
create function bren.user_summary(p_fid text, p_address text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := case when p_fid is null then bren.member_at_address(p_address)
    else (select member_id from bren.identities where platform = 'farcaster' and external_id = p_fid) end;
  v_today date := bren.today();
begin
  return (
    select bren.public_accounts(members.id, p_fid) || jsonb_build_object(
      'hidden', hidden,
      'blocked', blocked,
      'tier', bren.granted_tier(members.id),
      'allowance', bren.allowance(members.id),
      'spent', (
        select coalesce(sum(points), 0) from bren.spending
        where member_id = members.id and day between bren.period_start(tipping_period, v_today) and v_today),
      'points', bren.points(members.id, 'received', 'all'),
      'invites', bren.invite_stats(members.id),
      'weekStartedAt', bren.iso_time(bren.period_start('week', v_today)::timestamp at time zone time_zone))
    from bren.members, bren.settings
    where members.id = v_member_id);
end $$;

-- The same with the rank, which costs a count.
create function bren.ranked_user_summary(p_fid text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select bren.user_summary(p_fid, null) || jsonb_build_object('rank', bren.ranking_row(member_id, 'tipsReceived') -> 'rank')
    from bren.identities where platform = 'farcaster' and external_id = p_fid);
end $$;

-- 140_api/20_first_bren/weekly_points.sql

-- What an address has received in each week on each platform, newest first, or null for an unknown one.
create function bren.weekly_points(p_address text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := bren.member_at_address(p_address);
begin
  if v_member_id is null then
    return null;
  end if;
  return (
    with weeks as (
      select starts_on, upper(platform) as platform, sum(points) as points from bren.board_parts
      where member_id = v_member_id and side = 'received' and period = 'week' and platform <> '' and value = ''
      group by 1, 2
      union all
      -- The boards do not keep awards by partner.
      select date_trunc('week', day::timestamp)::date, award_events.platform, sum(points)
      from bren.award_events join bren.ledger on award_id = award_events.id
      where member_id = v_member_id
      group by 1, 2
    )
    select jsonb_build_object(
      'totalPoints', bren.points(v_member_id, 'received', 'all'),
      'weeklyPoints', coalesce(jsonb_agg(
        jsonb_build_object('weekStart', starts_on, 'points', points, 'platform', platform)
        order by starts_on desc, platform), '[]'),
      'lastUpdated', bren.point_events(p_address, 1, null) #> '{events, 0, createdAt}')
    from weeks where points <> 0);
end $$;

-- 140_api/address_balance.sql

-- bren.member_balance for an address, which may be a Farcaster account's and no wallet of its own.
create function bren.address_balance(p_address text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := bren.member_at_address(p_address);
begin
  return (select bren.member_balance(platform, external_id) from bren.identities where member_id = v_member_id limit 1);
end $$;

-- 140_api/member_at_address.sql

-- The member whom a lower-case address stands for: the one who holds it as a wallet, or else the one
-- whose Farcaster account has verified it. Listing a wallet makes it a member with nothing of its
-- own, which must not hide the verifier who has its tier.
create function bren.member_at_address(p_address text) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_holder_id bigint := (select member_id from bren.identities where platform = 'wallet' and external_id = p_address);
begin
  if bren.has_sign_in(v_holder_id)
    or exists (select from bren.totals where member_id = v_holder_id)
    or exists (select from bren.identities where member_id = v_holder_id and platform <> 'wallet')
    or exists (select from bren.members where id = v_holder_id and (hidden or blocked))
  then
    return v_holder_id;
  end if;
  return coalesce(
    (select member_id from bren.verified_addresses join bren.identities on id = identity_id where address = p_address),
    v_holder_id);
end $$;

-- 150_payouts/00_tables.sql

create domain bren.address as text constraint an_address_is_lower_case_hex check (value ~ '^0x[0-9a-f]{40}$');

-- The token that new payouts are made in. Empty until one is configured.
create table bren.token (
  is_the_only_row boolean primary key default true constraint there_is_one_token check (is_the_only_row),
  chain_id bigint not null,
  address bren.address not null,
  decimals integer not null,
  symbol text not null,
  explorer_url text,
  -- How many blocks, counting its own, a transaction must be under before it settles a payout.
  confirmations integer not null default 1 constraint a_transaction_must_be_mined check (confirmations >= 1),
  -- The fee ceiling, in wei.
  max_fee_per_gas numeric(78, 0) not null default 100000000000
);
alter table bren.token enable row level security;

create table bren.payouts (
  id bigint primary key generated always as identity,
  key text not null unique,
  address bren.address not null,
  amount numeric(78, 0) not null constraint the_amount_fits_a_transfer check (amount > 0 and amount < 2::numeric ^ 256),
  -- The token as it was when the payout was promised.
  chain_id bigint not null,
  token_address bren.address not null,
  decimals integer not null,
  symbol text not null,
  status text not null default 'queued'
    constraint status_is_known check (status in ('queued', 'sending', 'paid', 'failed')),
  -- While sending, the latest attempt. Once paid, the transaction that paid.
  transaction_hash text,
  last_error text,
  -- Since it was queued, or last retried by an admin.
  reverts integer not null default 0,
  -- Unpaid when a backup was made, so perhaps paid since. Only a retry of this one payout sends it again.
  is_in_doubt boolean not null default false,
  created_at timestamptz not null default bren.now(),
  finished_at timestamptz,
  -- Set when it awards a badge of contracts/BrenBadge.sol, in place of moving tokens.
  badge_id bigint,
  badge_fid bigint,
  constraint a_badge_names_its_account check ((badge_id is null) = (badge_fid is null)),
  constraint only_open_payouts_are_unfinished check ((status in ('queued', 'sending')) = (finished_at is null)),
  constraint a_paid_payout_names_its_transaction check (status <> 'paid' or transaction_hash is not null)
);
create index on bren.payouts (token_address, id) where status = 'queued';
create index on bren.payouts (status, id);
alter table bren.payouts enable row level security;

-- A chain mines one transaction for each nonce, so all attempts under one nonce pay at most once.
create table bren.payout_nonces (
  id bigint primary key generated always as identity,
  chain_id bigint not null,
  sender bren.address not null,
  nonce bigint not null,
  -- Null for an empty transaction that fills a gap.
  payout_id bigint references bren.payouts,
  -- What the confirmed transaction with this nonce did. See bren.settle_nonces.
  outcome text constraint outcome_is_known check (outcome in ('paid', 'reverted', 'no_effect', 'mismatch', 'taken')),
  mined_hash text,
  mined_block bigint,
  unique (chain_id, sender, nonce),
  constraint an_outcome_has_evidence check (num_nulls(outcome, mined_hash, mined_block) in (0, 3))
);
-- The rule that keeps a payout from being paid twice, whatever the workers do.
create unique index a_payout_has_one_nonce_that_may_pay on bren.payout_nonces (payout_id)
where outcome is null or outcome in ('paid', 'mismatch');
create index on bren.payout_nonces (payout_id);
create index on bren.payout_nonces (chain_id, sender, nonce) where outcome is null;
alter table bren.payout_nonces enable row level security;

-- Every transaction that was ever signed for sending. Each is committed before it is broadcast.
create table bren.payout_attempts (
  id bigint primary key generated always as identity,
  nonce_id bigint not null references bren.payout_nonces,
  hash text not null unique,
  signed_bytes text not null,
  gas bigint not null,
  max_fee_per_gas numeric(78, 0) not null,
  max_priority_fee_per_gas numeric(78, 0) not null,
  signed_at_block bigint not null,
  signed_at timestamptz not null default bren.now(),
  broadcast_at timestamptz,
  broadcast_error text
);
create index on bren.payout_attempts (nonce_id, id);
alter table bren.payout_attempts enable row level security;

-- What the worker last saw of the faucet, and whose turn it is to send.
create table bren.faucet (
  is_the_only_row boolean primary key default true constraint there_is_one_faucet check (is_the_only_row),
  address bren.address,
  token_balance numeric(78, 0),
  gas_balance numeric(78, 0),
  -- What one payout may cost at present fees.
  gas_per_payout numeric(78, 0),
  read_at timestamptz,
  -- Why payouts are waiting: a Problem of shared/payouts/problems.ts.
  problem text,
  problem_detail text,
  problem_since timestamptz,
  -- The problems that admins have been told of since all was last well.
  announced text[] not null default '{}',
  -- A worker is running, or with no lease has just been called. This only saves work: no payout's
  -- safety depends on it.
  lease uuid,
  busy_until timestamptz not null default '-infinity'
);
alter table bren.faucet enable row level security;
insert into bren.faucet default values;

grant select on bren.token to anon, authenticated;
create policy "Anyone can read the token" on bren.token for select to anon, authenticated using (true);

grant select on bren.payouts, bren.payout_nonces, bren.faucet to authenticated;
create policy "Admins read payouts" on bren.payouts for select to authenticated using ((select bren.is_admin()));
create policy "Admins read the faucet's nonces" on bren.payout_nonces for select to authenticated
using ((select bren.is_admin()));
create policy "Admins read the faucet" on bren.faucet for select to authenticated using ((select bren.is_admin()));

-- 150_payouts/01_token_proposal.sql

-- A token that an admin has asked for. It reaches bren.token only once the chain agrees with it,
-- so no amount is ever promised with the wrong decimals.
create table bren.token_proposal (
  like bren.token including all,
  id uuid not null default gen_random_uuid(),
  -- Why it was turned down. Null while it waits for the worker.
  refusal text
);
alter table bren.token_proposal enable row level security;

grant select on bren.token_proposal to authenticated;
create policy "Admins read the proposed token" on bren.token_proposal for select to authenticated
using ((select bren.is_admin()));

-- 150_payouts/audit_payouts.sql

-- Each payout's status must be what its nonces say. `bren audit` also checks them against the chain.
create function bren.audit_payouts() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('payout %s', payouts.id), expected, stated
  from bren.payouts
  left join bren.payout_nonces as nonces on payout_id = payouts.id and (outcome is null or outcome in ('paid', 'mismatch'))
  cross join lateral (
    select case
        when nonces.id is null then 'unsent'
        when outcome is null then 'sending'
        when outcome = 'paid' then 'paid by ' || mined_hash
        else 'failed'
      end as expected,
      case
        when status = 'paid' then 'paid by ' || transaction_hash
        when nonces.id is null and status in ('queued', 'failed') then 'unsent'
        else status
      end as stated
  ) as compared
  where expected <> stated
  union all
  select format('payout %s', id), format('chain %s', token.chain_id), format('waiting on chain %s', payouts.chain_id)
  from bren.payouts, bren.token
  where status in ('queued', 'sending') and payouts.chain_id <> token.chain_id;
$$;

-- 150_payouts/check_faucet.sql

-- Has the worker read the faucet now, as after a refill, and send what it then can.
create function bren.check_faucet() returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_admin();
  perform bren.summon_sender();
end $$;

create function public.check_faucet() returns void
language sql set search_path = '' as $$ select bren.check_faucet() $$;

grant execute on function bren.check_faucet, public.check_faucet to authenticated;

-- 150_payouts/decide_token_proposal.sql

-- The worker's verdict on a proposal: p_refusal is null if the chain agrees with it.
create function bren.decide_token_proposal(p_id uuid, p_refusal text) returns void
language plpgsql set search_path = '' as $$
declare
  v_wanted bren.token_proposal;
  v_refusal text;
begin
  perform bren.lock_payouts();
  select * into v_wanted from bren.token_proposal where id = p_id and refusal is null;
  if not found then
    return;
  end if;
  v_refusal := coalesce(p_refusal, bren.token_change_obstacle(v_wanted.chain_id, v_wanted.decimals));
  if v_refusal is not null then
    update bren.token_proposal set refusal = v_refusal where id = p_id;
    return;
  end if;

  delete from bren.token where is_the_only_row;
  insert into bren.token (chain_id, address, decimals, symbol, explorer_url, confirmations, max_fee_per_gas)
  select chain_id, address, decimals, symbol, explorer_url, confirmations, max_fee_per_gas from bren.token_proposal;
  delete from bren.token_proposal where id = p_id;
  update bren.faucet set token_balance = null, read_at = null where is_the_only_row;
end $$;

-- 150_payouts/end_sender_turn.sql

-- Gives up the turn, and calls a fresh worker if work has come since the queue was p_queue_length
-- long. Null asks for one in any case.
create function bren.end_sender_turn(p_lease uuid, p_queue_length bigint) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.faucet set lease = null, busy_until = '-infinity' where lease = p_lease;
  if p_queue_length is distinct from (select count(*) from bren.payouts where status = 'queued')
    or exists (select from bren.token_proposal where refusal is null)
  then
    perform bren.summon_sender();
  end if;
end $$;

-- 150_payouts/lock_payouts.sql

-- Whatever changes a payout after it is queued goes one at a time. Queueing never takes this.
create function bren.lock_payouts() returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_names('payouts', '{all}');
end $$;

-- 150_payouts/paid_attempts.sql

-- The transactions that paid, from a nonce on, for a node that does not know them.
create function bren.paid_attempts(p_chain_id bigint, p_sender text, p_from_nonce bigint, p_limit integer) returns jsonb
language sql stable set search_path = '' as $$
  select coalesce(jsonb_agg(jsonb_build_object('hash', hash, 'signedBytes', signed_bytes) order by nonce), '[]')
  from (
    select nonce, hash, signed_bytes from bren.payout_nonces join bren.payout_attempts on hash = mined_hash
    where chain_id = p_chain_id and sender = p_sender and nonce >= p_from_nonce and outcome = 'paid'
    order by nonce limit p_limit
  ) as paid;
$$;

-- 150_payouts/queue_payout.sql

-- Promises a transfer, inside the caller's transaction. The same key always gives the same payout.
-- The caller need do nothing more: the worker is called through pg_net as the transaction commits.
create function bren.queue_payout(p_key text, p_address text, p_amount numeric) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_address text := lower(p_address);
  v_token bren.token;
  v_payout bren.payouts;
begin
  select * into v_token from bren.token;
  if not found then
    perform bren.reject('no_token', 'No token is configured yet, so nothing can be paid.');
  elsif v_address is null or v_address !~ '^0x[0-9a-f]{40}$' then
    perform bren.reject('bad_address', 'A wallet address is 0x and 40 hexadecimal digits.');
  elsif v_address in ('0x' || repeat('0', 40), v_token.address) then
    perform bren.reject('bad_address', 'Tokens sent to that address would be lost.');
  elsif p_amount is null or p_amount <> trunc(p_amount) or p_amount <= 0 or p_amount >= 2::numeric ^ 256 then
    perform bren.reject('bad_amount', 'An amount is a whole number of the token''s smallest unit, from 1 to 2^256 - 1.');
  end if;

  insert into bren.payouts (key, address, amount, chain_id, token_address, decimals, symbol)
  values (p_key, v_address, p_amount, v_token.chain_id, v_token.address, v_token.decimals, v_token.symbol)
  on conflict (key) do nothing
  returning * into v_payout;
  if found then
    perform bren.summon_sender();
    return v_payout.id;
  end if;

  select * into v_payout from bren.payouts where key = p_key;
  if (v_payout.address::text, v_payout.amount) <> (v_address, p_amount) then
    perform bren.reject('key_in_use', 'That key already names a different payout.');
  end if;
  return v_payout.id;
end $$;

-- 150_payouts/record_attempts.sql

-- p_attempt is a SignedAttempt of shared/payouts/sign.ts.
create function bren.add_attempt(p_nonce_id bigint, p_attempt jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.payout_attempts (
    nonce_id, hash, signed_bytes, gas, max_fee_per_gas, max_priority_fee_per_gas, signed_at_block)
  values (
    p_nonce_id, p_attempt ->> 'hash', p_attempt ->> 'signedBytes', (p_attempt ->> 'gas')::bigint,
    (p_attempt ->> 'maxFeePerGas')::numeric, (p_attempt ->> 'maxPriorityFeePerGas')::numeric,
    (p_attempt ->> 'signedAtBlock')::bigint)
  -- Signing is deterministic, so two workers may well make the same replacement.
  on conflict (hash) do nothing;
  update bren.payouts set status = 'sending', transaction_hash = p_attempt ->> 'hash', last_error = null
  where id = (select payout_id from bren.payout_nonces where id = p_nonce_id);
end $$;

-- Binds payouts to unused nonces: all of them, so that no gap opens, or none if another worker got
-- there first. Only after true may the attempts be broadcast.
create function bren.open_nonces(p_chain_id bigint, p_sender text, p_attempts jsonb) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_attempt jsonb;
  v_nonce_id bigint;
begin
  perform bren.lock_payouts();
  if exists (
    select from jsonb_to_recordset(p_attempts) as wanted (nonce bigint, "payoutId" bigint)
    where exists (select from bren.payouts where id = "payoutId" and status <> 'queued')
      or exists (select from bren.payout_nonces where chain_id = p_chain_id and sender = p_sender and nonce = wanted.nonce))
  then
    return false;
  end if;

  for v_attempt in select jsonb_array_elements(p_attempts) loop
    insert into bren.payout_nonces (chain_id, sender, nonce, payout_id)
    values (p_chain_id, p_sender, (v_attempt ->> 'nonce')::bigint, (v_attempt ->> 'payoutId')::bigint)
    returning id into v_nonce_id;
    perform bren.add_attempt(v_nonce_id, v_attempt);
  end loop;
  return true;
end $$;

-- Adds better-paying attempts under nonces that are open: all, or none if one has been settled.
create function bren.replace_attempts(p_chain_id bigint, p_sender text, p_attempts jsonb) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_nonce_ids bigint[];
begin
  perform bren.lock_payouts();
  v_nonce_ids := array(
    select id from jsonb_array_elements(p_attempts) with ordinality as wanted (attempt, place)
    join bren.payout_nonces on chain_id = p_chain_id and sender = p_sender and nonce = (attempt ->> 'nonce')::bigint
    where outcome is null and payout_id is not distinct from (attempt ->> 'payoutId')::bigint
    order by place);
  if cardinality(v_nonce_ids) < jsonb_array_length(p_attempts) then
    return false;
  end if;
  perform bren.add_attempt(v_nonce_ids[place], attempt)
  from jsonb_array_elements(p_attempts) with ordinality as wanted (attempt, place);
  return true;
end $$;

-- 150_payouts/record_broadcasts.sql

-- Notes what the node said to each {hash, error}. An error settles nothing: it may be mined anyway.
create function bren.record_broadcasts(p_results jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_payouts();
  with noted as (
    update bren.payout_attempts set broadcast_at = bren.now(), broadcast_error = result.error
    from jsonb_to_recordset(p_results) as result (hash text, error text)
    where payout_attempts.hash = result.hash
    returning result.hash, result.error
  )
  update bren.payouts set last_error = noted.error from noted
  where status = 'sending' and transaction_hash = noted.hash and last_error is distinct from noted.error;
end $$;

-- 150_payouts/refuse_payouts.sql

-- Fails each {id, error} that the token refused in a trial run. Nothing was signed for them.
create function bren.refuse_payouts(p_refusals jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_payouts();
  update bren.payouts set status = 'failed', finished_at = bren.now(), last_error = refusal.error
  from jsonb_to_recordset(p_refusals) as refusal (id bigint, error text)
  where payouts.id = refusal.id and status = 'queued';
end $$;

-- 150_payouts/report_faucet.sql

-- Records a worker's reading and what holds payouts up, either of which may be null. Admins
-- hear of each problem once: of an empty faucet at once, of others after ten minutes.
create function bren.report_faucet(p_reading jsonb, p_problem jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_problem text := p_problem ->> 'code';
  v_faucet bren.faucet;
  v_waiting bigint := (select count(*) from bren.payouts where status in ('queued', 'sending'));
begin
  if p_reading is not null then
    update bren.faucet
    set address = p_reading ->> 'address', token_balance = (p_reading ->> 'tokenBalance')::numeric,
      gas_balance = (p_reading ->> 'gasBalance')::numeric, gas_per_payout = (p_reading ->> 'gasPerPayout')::numeric,
      read_at = bren.now()
    where is_the_only_row;
  end if;
  update bren.faucet
  set problem = v_problem, problem_detail = p_problem ->> 'detail',
    problem_since = case when v_problem = problem then problem_since when v_problem is not null then bren.now() end,
    announced = case when v_waiting > 0 then announced else '{}' end
  where is_the_only_row
  returning * into v_faucet;

  if v_problem is null or v_waiting = 0 or v_problem = any (v_faucet.announced)
    or (v_problem not in ('out_of_tokens', 'out_of_gas') and v_faucet.problem_since > bren.now() - interval '10 minutes')
  then
    return;
  end if;
  update bren.faucet set announced = announced || v_problem where is_the_only_row;
  perform bren.tell_member(member_id, jsonb_build_object(
    'kind', 'payouts_delayed', 'problem', v_problem, 'waiting', v_waiting, 'faucet', v_faucet.address))
  from bren.roles where role = 'admin';
end $$;

-- 150_payouts/retry_payouts.sql

-- The failed payouts that can be queued again: each nonce they had is spent, and paid nothing.
create view bren.retryable_payouts with (security_invoker) as
select id from bren.payouts
where status = 'failed' and chain_id = (select chain_id from bren.token)
  and not exists (select from bren.payout_nonces where payout_id = payouts.id and outcome = 'mismatch');
grant select on bren.retryable_payouts to authenticated;

-- Queues one failed payout again, or with null all that are not in doubt. Returns how many.
create function bren.retry_payouts(p_payout_id bigint) returns integer
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_count integer;
begin
  perform bren.lock_payouts();
  update bren.payouts
  set status = 'queued', finished_at = null, transaction_hash = null, last_error = null, reverts = 0, is_in_doubt = false
  where id in (select id from bren.retryable_payouts) and coalesce(id = p_payout_id, not is_in_doubt);
  get diagnostics v_count = row_count;
  if v_count = 0 and p_payout_id is not null then
    perform bren.reject('not_retryable', 'Only a failed payout that moved no tokens, on the present chain, can be retried.');
  end if;

  perform bren.log_admin_act(v_admin_id, 'retry_payouts', jsonb_build_object('payoutId', p_payout_id, 'count', v_count));
  perform bren.summon_sender();
  return v_count;
end $$;

create function public.retry_payouts(payout_id bigint default null) returns integer
language sql set search_path = '' as $$ select bren.retry_payouts(payout_id) $$;

grant execute on function bren.retry_payouts, public.retry_payouts to authenticated;

-- 150_payouts/sender_has_work.sql

create function bren.sender_has_work() returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from bren.payouts where status in ('queued', 'sending'))
    or exists (select from bren.token_proposal where refusal is null)
    or exists (
      select from bren.token, bren.faucet where read_at is null or read_at < bren.now() - interval '15 minutes');
end $$;

-- 150_payouts/set_token.sql

-- Changes how the present token is paid at once, or proposes another for the worker to verify.
-- Returns 'saved' or 'proposed'.
create function bren.set_token(
  p_chain_id bigint, p_address text, p_decimals integer, p_symbol text, p_explorer_url text,
  p_confirmations integer, p_max_fee_per_gas text
) returns text
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_address text := lower(p_address);
  v_explorer_url text := nullif(rtrim(p_explorer_url, '/'), '');
  v_obstacle text := bren.token_change_obstacle(p_chain_id, p_decimals);
  v_is_saved boolean;
begin
  if (p_chain_id between 1 and 9007199254740991) is not true then
    perform bren.reject('bad_chain_id', 'A chain id is a whole number above zero, such as 8453 for Base.');
  elsif (v_address ~ '^0x[0-9a-f]{40}$') is not true then
    perform bren.reject('bad_address', 'A token''s address is 0x and 40 hexadecimal digits.');
  elsif (p_decimals between 0 and 36) is not true then
    perform bren.reject('bad_decimals', 'A token has from 0 to 36 decimals.');
  elsif (length(p_symbol) between 1 and 32) is not true then
    perform bren.reject('bad_symbol', 'A symbol has from 1 to 32 characters.');
  elsif v_explorer_url !~ '^https?://[^\s/?#@]+(/[^\s?#]*)?$' or length(v_explorer_url) > 200 then
    perform bren.reject('bad_explorer_url', 'An explorer''s address looks like https://basescan.org, in up to 200 characters.');
  -- Ordinary nodes forget the state of blocks more than 128 back.
  elsif (p_confirmations between 1 and 100) is not true then
    perform bren.reject('bad_confirmations', 'Confirmations must be from 1 to 100.');
  elsif (p_max_fee_per_gas ~ '^[1-9][0-9]{0,17}$') is not true then
    perform bren.reject('bad_max_fee_per_gas', 'The fee ceiling must be above zero and below a billion gwei.');
  elsif v_obstacle is not null then
    perform bren.reject('token_in_use', v_obstacle);
  end if;

  perform bren.lock_payouts();
  delete from bren.token_proposal where is_the_only_row;
  update bren.token
  set explorer_url = v_explorer_url, confirmations = p_confirmations, max_fee_per_gas = p_max_fee_per_gas::numeric
  where (chain_id, address::text, decimals, symbol) = (p_chain_id, v_address, p_decimals, p_symbol);
  v_is_saved := found;
  if not v_is_saved then
    insert into bren.token_proposal (chain_id, address, decimals, symbol, explorer_url, confirmations, max_fee_per_gas)
    values (p_chain_id, v_address, p_decimals, p_symbol, v_explorer_url, p_confirmations, p_max_fee_per_gas::numeric);
  end if;

  perform bren.log_admin_act(v_admin_id, 'set_token', jsonb_build_object(
    'chainId', p_chain_id, 'address', v_address, 'decimals', p_decimals, 'symbol', p_symbol,
    'explorerUrl', v_explorer_url, 'confirmations', p_confirmations, 'maxFeePerGas', p_max_fee_per_gas));
  perform bren.summon_sender();
  return case when v_is_saved then 'saved' else 'proposed' end;
end $$;

create function public.set_token(
  chain_id bigint, address text, decimals integer, symbol text, explorer_url text default null,
  confirmations integer default 3, max_fee_per_gas text default '100000000000'
) returns text
language sql set search_path = '' as $$
  select bren.set_token(chain_id, address, decimals, symbol, explorer_url, confirmations, max_fee_per_gas)
$$;

grant execute on function bren.set_token, public.set_token to authenticated;

-- 150_payouts/settle_nonces.sql

-- Records what the confirmed transaction under each nonce did, whoever sent it. This is the only
-- way out of 'sending': once a nonce is spent, no attempt under it can ever be mined.
--   paid       the token logged the transfer
--   reverted   queued again, since the cause may be an emptied faucet; the third time it fails
--   taken      somebody else's transaction used the nonce, so it is queued again
--   no_effect  it succeeded and moved nothing, as when a token returns false
--   mismatch   the recipient got another amount, so it must never be sent again
create function bren.settle_nonces(p_evidence jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  c_max_reverts constant integer := 3;
  v_seen record;
  v_outcome text;
  v_payout bren.payouts;
begin
  perform bren.lock_payouts();
  for v_seen in
    select evidence.*, payout_id
    from jsonb_to_recordset(p_evidence) as evidence (id bigint, hash text, block bigint, effect text)
    join bren.payout_nonces using (id)
    where outcome is null
  loop
    v_outcome := case
      when v_seen.effect in ('paid', 'mismatch')
        or exists (select from bren.payout_attempts where hash = v_seen.hash) then v_seen.effect
      else 'taken'
    end;
    update bren.payout_nonces set outcome = v_outcome, mined_hash = v_seen.hash, mined_block = v_seen.block
    where id = v_seen.id;

    select * into v_payout from bren.payouts where id = v_seen.payout_id;
    continue when not found;
    v_payout.reverts := v_payout.reverts + (v_outcome = 'reverted')::integer;
    v_payout.status := case
      when v_outcome = 'paid' then 'paid'
      when v_payout.is_in_doubt then 'failed'
      when v_outcome = 'taken' or (v_outcome = 'reverted' and v_payout.reverts < c_max_reverts) then 'queued'
      else 'failed'
    end;
    update bren.payouts
    set status = v_payout.status,
      reverts = v_payout.reverts,
      finished_at = case when v_payout.status <> 'queued' then bren.now() end,
      transaction_hash = case when v_payout.status <> 'queued' then v_seen.hash end,
      last_error = case v_outcome
        when 'reverted' then 'The transaction reverted.'
        when 'taken' then 'Another transaction from the faucet took its nonce.'
        when 'no_effect' then 'The transaction was mined, but the token logged no transfer.'
        when 'mismatch' then 'The token moved a different amount, so this payout cannot be sent again.'
      end || case when is_in_doubt then ' It may have been paid since the backup that was restored.' else '' end
    where id = v_payout.id;
  end loop;
end $$;

-- 150_payouts/summon_sender.sql

-- Calls the worker unless one is sending or has just been called, so a crowd causes one request.
-- It never waits for a lock and never fails its caller. A worker looks once more after giving up
-- its turn, and cron finds whatever is still missed.
create function bren.summon_sender() returns void
language plpgsql set search_path = '' as $$
begin
  perform from bren.faucet where busy_until <= bren.now() for update skip locked;
  if not found then
    return;
  end if;
  update bren.faucet set lease = null, busy_until = bren.now() + interval '5 seconds' where is_the_only_row;
  begin
    perform bren.call_worker();
  exception when others then
    raise warning 'Payouts wait for cron: %', sqlerrm;
  end;
end $$;

-- 150_payouts/take_sender_turn.sql

create function bren.payout_json(p_payout bren.payouts) returns jsonb
language sql stable set search_path = '' as $$
  select case when p_payout.id is not null then jsonb_build_object(
    'id', p_payout.id::text, 'to', p_payout.address, 'amount', p_payout.amount::text,
    'token', p_payout.token_address, 'decimals', p_payout.decimals,
    'badge', case when p_payout.badge_id is not null then
      jsonb_build_object('id', p_payout.badge_id::text, 'fid', p_payout.badge_fid::text) end) end;
$$;

create function bren.open_nonces_json(p_chain_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select coalesce(jsonb_agg(jsonb_build_object(
    'id', nonces.id::text, 'sender', sender, 'nonce', nonce, 'payout', bren.payout_json(payouts),
    'hashes', attempts.hashes, 'openForSeconds', extract(epoch from bren.now() - attempts.first_signed_at),
    'latest', jsonb_build_object(
      'hash', hash, 'signedBytes', signed_bytes, 'gas', gas::text, 'maxFeePerGas', max_fee_per_gas::text,
      'maxPriorityFeePerGas', max_priority_fee_per_gas::text, 'signedAtBlock', signed_at_block,
      'signedSecondsAgo', extract(epoch from bren.now() - signed_at),
      'broadcastSecondsAgo', extract(epoch from bren.now() - broadcast_at), 'broadcastError', broadcast_error)
  ) order by sender, nonce), '[]')
  from bren.payout_nonces as nonces
  left join bren.payouts on payouts.id = payout_id
  cross join lateral (
    select array_agg(hash order by id desc) as hashes, max(id) as latest_id, min(signed_at) as first_signed_at
    from bren.payout_attempts where nonce_id = nonces.id
  ) as attempts
  join bren.payout_attempts as latest on latest.id = attempts.latest_id
  where nonces.chain_id = p_chain_id and outcome is null;
$$;

-- Takes or renews the turn to send, and gives a Work of shared/payouts/work.ts. Null with no token,
-- and while another worker has the turn, which one that dies loses after 30 seconds.
create function bren.take_sender_turn(p_lease uuid, p_sender text, p_limit integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_token bren.token;
begin
  select * into v_token from bren.token;
  if not found and not exists (select from bren.token_proposal where refusal is null) then
    update bren.faucet set lease = null, busy_until = '-infinity' where busy_until > '-infinity';
    return null;
  end if;
  update bren.faucet set lease = p_lease, busy_until = bren.now() + interval '30 seconds'
  where lease is null or lease = p_lease or busy_until <= bren.now();
  if not found then
    return null;
  end if;

  return jsonb_build_object(
    'token', case when v_token.address is not null then jsonb_build_object(
      'chainId', v_token.chain_id, 'address', v_token.address, 'decimals', v_token.decimals,
      'confirmations', v_token.confirmations, 'maxFeePerGas', v_token.max_fee_per_gas::text) end,
    'proposal', (
      select jsonb_build_object('id', id, 'chainId', chain_id, 'address', address, 'decimals', decimals, 'symbol', symbol)
      from bren.token_proposal where refusal is null),
    'open', bren.open_nonces_json(v_token.chain_id),
    -- The oldest of each token, so that one which has run out holds up no other.
    'queued', (
      select coalesce(jsonb_agg(bren.payout_json(payout) order by (payout).id), '[]')
      from (select distinct token_address from bren.payouts where status = 'queued') as tokens
      cross join lateral (
        select payouts as payout from bren.payouts
        where status = 'queued' and token_address = tokens.token_address and chain_id = v_token.chain_id
        order by id limit p_limit
      ) as oldest),
    'queueLength', (select count(*) from bren.payouts where status = 'queued'),
    'nextNonce', (
      select coalesce(max(nonce) + 1, 0) from bren.payout_nonces where chain_id = v_token.chain_id and sender = p_sender),
    'lastSettledNonce', (
      select max(nonce) from bren.payout_nonces
      where chain_id = v_token.chain_id and sender = p_sender and outcome is not null));
end $$;

-- 150_payouts/token_change_obstacle.sql

-- Why the token cannot be changed to one of this chain and these decimals just now, or null.
create function bren.token_change_obstacle(p_chain_id bigint, p_decimals integer) returns text
language plpgsql stable set search_path = '' as $$
begin
  if exists (select from bren.payouts where status in ('queued', 'sending') and chain_id <> p_chain_id) then
    return 'Payouts are still open on the present chain. Change chains once they are paid.';
  elsif exists (select from bren.epochs) and p_chain_id <> (select chain_id from bren.distributor) then
    return 'Claims have been published on the present chain, and members could no longer reach them.';
  -- Allocations and codes are in the smallest unit, so other decimals would change what they are worth.
  -- A suspended affiliate's allocation is entered anew when it is restored.
  elsif p_decimals <> (select decimals from bren.token) and exists (
    select from bren.affiliates where status = 'approved' or reserved > 0)
  then
    return 'That token has other decimals. First end every event and suspend every affiliate.';
  elsif p_decimals <> (select decimals from bren.token) and exists (select from bren.airdrop_grants where epoch is null) then
    return 'That token has other decimals. First publish or withdraw the airdrop grants that are waiting.';
  end if;
  return null;
end $$;

-- 150_payouts/views.sql

create view public.admin_payouts with (security_invoker) as
select id, key, address::text, amount::text, chain_id, token_address::text, decimals, symbol, status, transaction_hash,
  last_error, created_at, finished_at,
  exists (select from bren.retryable_payouts where retryable_payouts.id = payouts.id) as can_retry
from bren.payouts;

create view public.admin_faucet with (security_invoker) as
select address::text, token_balance::text, gas_balance::text, gas_per_payout::text, read_at,
  problem, problem_detail, problem_since, unpaid.*
from bren.faucet
cross join (
  select count(*) filter (where status <> 'failed') as waiting, count(*) filter (where status = 'failed') as failed,
    coalesce(sum(amount) filter (
      where status <> 'failed' and (chain_id, token_address) = (select chain_id, address from bren.token)), 0)::text as owed
  from bren.payouts where status in ('queued', 'sending', 'failed')
) as unpaid;

create view public.admin_token_proposal with (security_invoker) as
select chain_id, address::text, decimals, symbol, explorer_url, confirmations, max_fee_per_gas::text, refusal
from bren.token_proposal;

grant select on public.admin_payouts, public.admin_faucet, public.admin_token_proposal to authenticated;

create view public.token with (security_invoker) as
select chain_id, address::text, decimals, symbol, explorer_url, confirmations, max_fee_per_gas::text from bren.token;
grant select on public.token to anon, authenticated;

-- 160_affiliates/00_tables.sql

-- An application and, once approved, a budget. The last three columns are the sum of the journal.
create table bren.affiliates (
  id uuid primary key default gen_random_uuid(),
  member_id bigint not null references bren.members,
  organization text not null,
  reason text not null,
  status text not null default 'pending'
    constraint status_is_known check (status in ('pending', 'rejected', 'approved', 'suspended', 'merged')),
  decision_reason text,
  applied_at timestamptz not null default bren.now(),
  decided_at timestamptz,
  weekly_allocation numeric(78, 0) not null default 0,
  -- The Monday of the week that `redeemed` counts. Null until the first approval.
  week date,
  reserved numeric(78, 0) not null default 0,
  redeemed numeric(78, 0) not null default 0,
  constraint a_budget_is_never_negative check (least(weekly_allocation, reserved, redeemed) >= 0),
  constraint only_approval_opens_a_budget check ((status in ('approved', 'suspended')) = (week is not null))
);
create unique index a_member_is_one_affiliate on bren.affiliates (member_id) where status <> 'merged';
create index on bren.affiliates (member_id, status);
create index on bren.affiliates (status, applied_at);
create index on bren.affiliates (week) where week is not null;
alter table bren.affiliates enable row level security;

create table bren.events (
  id uuid primary key default gen_random_uuid(),
  affiliate_id uuid not null references bren.affiliates,
  name text not null,
  starts_at timestamptz,
  expires_at timestamptz not null,
  one_per_wallet boolean not null,
  idempotency_key text,
  -- Tells a repeated request from a different one under the same key.
  request_hash bytea not null,
  created_at timestamptz not null default bren.now(),
  -- Set with the refund. An event is over at expires_at, whether or not that is recorded yet.
  closed_as text constraint closing_is_known check (closed_as in ('expired', 'cancelled')),
  code_count integer not null,
  redeemed_count integer not null default 0,
  cancelled_count integer not null default 0,
  total_value numeric(78, 0) not null,
  redeemed_value numeric(78, 0) not null default 0,
  refunded_value numeric(78, 0) not null default 0,
  reserved_value numeric(78, 0) generated always as (total_value - redeemed_value - refunded_value) stored,
  unique (affiliate_id, idempotency_key),
  constraint value_is_paid_or_refunded_never_both check (redeemed_value + refunded_value <= total_value),
  constraint a_closed_event_reserves_nothing check (closed_as is null or redeemed_value + refunded_value = total_value),
  constraint an_event_starts_before_it_expires check (starts_at < expires_at)
);
create index on bren.events (affiliate_id, created_at);
create index on bren.events (affiliate_id, expires_at) where closed_as is null;
alter table bren.events enable row level security;

create table bren.codes (
  id bigint primary key generated always as identity,
  event_id uuid not null references bren.events,
  -- Printed on the card, so that people can speak of a code without giving it away.
  number integer not null,
  code text collate "C" not null unique,
  amount numeric(78, 0) not null constraint amount_is_positive check (amount > 0),
  cancelled_at timestamptz,
  redeemed_at timestamptz,
  address bren.address,
  payout_id bigint unique references bren.payouts,
  unique (event_id, number),
  constraint a_redemption_has_its_payout check (num_nulls(redeemed_at, address, payout_id) in (0, 3)),
  constraint a_code_is_redeemed_or_cancelled_never_both check (redeemed_at is null or cancelled_at is null)
);
create index on bren.codes (event_id, address) where address is not null;
create index on bren.codes (event_id, redeemed_at) where redeemed_at is not null;
alter table bren.codes enable row level security;

-- Members who have had a code, kept apart from wallets so that unlinking one earns no second code.
create table bren.event_guests (
  event_id uuid not null references bren.events,
  member_id bigint not null references bren.members,
  primary key (event_id, member_id)
);
create index on bren.event_guests (member_id);
alter table bren.event_guests enable row level security;

-- Every change to a budget, in the order in which it took effect.
create table bren.budget_journal (
  id bigint primary key generated always as identity,
  affiliate_id uuid not null references bren.affiliates,
  kind text not null,
  reserved_change numeric(78, 0) not null,
  redeemed_change numeric(78, 0) not null,
  event_id uuid references bren.events,
  code_id bigint references bren.codes,
  -- As they stood after the change.
  week date not null,
  weekly_allocation numeric(78, 0) not null,
  effective_at timestamptz not null,
  recorded_at timestamptz not null default bren.now(),
  constraint each_kind_moves_value_its_own_way check (
    case kind
      when 'allocate' then reserved_change = 0 and redeemed_change = 0
      when 'reserve' then reserved_change > 0 and redeemed_change = 0 and event_id is not null
      when 'redeem' then reserved_change = -redeemed_change and redeemed_change > 0 and code_id is not null
      when 'cancel' then reserved_change <= 0 and redeemed_change = 0 and event_id is not null
      when 'expire' then reserved_change <= 0 and redeemed_change = 0 and event_id is not null
      when 'reset' then reserved_change = 0 and redeemed_change <= 0
      else kind = 'merge'
    end)
);
create index on bren.budget_journal (affiliate_id, id);
create index on bren.budget_journal (event_id) where event_id is not null;
create unique index a_week_is_reset_once on bren.budget_journal (affiliate_id, week) where kind = 'reset';
create unique index an_expiry_is_refunded_once on bren.budget_journal (event_id) where kind = 'expire';
create unique index a_code_is_redeemed_once on bren.budget_journal (code_id) where code_id is not null;
alter table bren.budget_journal enable row level security;
create trigger append_only before update or delete or truncate on bren.budget_journal
for each statement execute function bren.forbid_change();

create table bren.wrong_guesses (
  guesser text primary key,
  guesses integer not null,
  forgiven_at timestamptz not null
);
alter table bren.wrong_guesses enable row level security;

-- 160_affiliates/05_input.sql

-- Reads an amount of the token's smallest unit. p_name says which, in the refusal.
create function bren.read_token_amount(p_text text, p_name text) returns numeric
language plpgsql set search_path = '' as $$
begin
  if p_text is null or p_text !~ '^[0123456789]+$' or p_text !~ '[^0]' then
    perform bren.reject('bad_amount', format(
      '%s must be a whole number above zero, in the token''s smallest unit, and not %s.',
      p_name, coalesce(to_jsonb(left(p_text, 30))::text, 'null')));
  end if;
  if length(p_text) > 78 or left(p_text, 78)::numeric >= 2::numeric ^ 256 then
    perform bren.reject('bad_amount', format('%s is more than a token can hold (uint256).', p_name));
  end if;
  return p_text::numeric;
end $$;

-- Trims a person's text, and refuses it when it is blank or too long.
create function bren.read_affiliate_text(p_text text, p_name text, p_max_length integer) returns text
language plpgsql set search_path = '' as $$
declare
  v_text text := btrim(p_text, E' \t\r\n');
begin
  if coalesce(length(v_text), 0) not between 1 and p_max_length then
    perform bren.reject('bad_' || p_name, format(
      'The %s must be 1 to %s characters long.', replace(p_name, '_', ' '), p_max_length));
  end if;
  return v_text;
end $$;

-- 160_affiliates/05_token_units.sql

-- What it takes to show an amount to a person. Null until a token is configured.
create function bren.token_units() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (select jsonb_build_object('symbol', symbol, 'decimals', decimals) from bren.token);
end $$;

-- 160_affiliates/10_budgets/00_budgets.sql

-- The budget as the clock has it, so it is right however late the jobs are. It reads open events only.
create view bren.budgets with (security_invoker) as
select affiliates.id as affiliate_id, weekly_allocation, live.reserved, live.redeemed,
  greatest(0, weekly_allocation - live.reserved - live.redeemed) as available
from bren.affiliates
cross join lateral (
  select coalesce(sum(reserved_value), 0) as reserved,
    case when affiliates.week >= bren.period_start('week', bren.today()) then affiliates.redeemed else 0 end as redeemed
  from bren.events
  where affiliate_id = affiliates.id and closed_as is null and expires_at > bren.now()
) as live;

-- 160_affiliates/10_budgets/affiliate_balance.sql

create function bren.affiliate_balance() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_affiliate_id uuid := bren.own_affiliate_id(v_member_id);
begin
  return (
    select jsonb_build_object(
      'status', status,
      'weekly_allocation', budgets.weekly_allocation::text,
      'available', available::text,
      'reserved', budgets.reserved::text,
      'redeemed_this_week', budgets.redeemed::text,
      'resets_at', bren.iso_time(bren.period_end('week')))
    from bren.budgets join bren.affiliates on id = affiliate_id where affiliate_id = v_affiliate_id);
end $$;

create function public.affiliate_balance() returns jsonb
language sql set search_path = '' as $$ select bren.affiliate_balance() $$;

grant execute on function bren.affiliate_balance, public.affiliate_balance to authenticated;

-- 160_affiliates/10_budgets/close_event.sql

-- Refunds all that an open event still reserves. The caller holds bren.lock_budget().
create function bren.close_event(p_event_id uuid, p_closed_as text, p_at timestamptz) returns void
language plpgsql set search_path = '' as $$
declare
  v_event bren.events;
begin
  select * into strict v_event from bren.events where id = p_event_id and closed_as is null;
  update bren.events set closed_as = p_closed_as, refunded_value = total_value - redeemed_value where id = p_event_id;
  perform bren.move_budget(
    v_event.affiliate_id, case p_closed_as when 'expired' then 'expire' else 'cancel' end,
    -v_event.reserved_value, 0, p_event_id, p_effective_at => p_at);
end $$;

-- 160_affiliates/10_budgets/jobs.sql

-- No balance waits for these jobs: they write the journal for affiliates who have not acted since.
insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('reset_budgets', '*/15 * * * *', '1 hour', 'Record each affiliate''s Monday reset'),
  ('refund_expired_events', '* * * * *', '5 minutes', 'Record the refund of each expired event');

create function bren.settle_budgets(p_affiliate_ids uuid[]) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_affiliate_id uuid;
  v_recorded bigint := 0;
begin
  perform bren.pin_membership();
  for v_affiliate_id in select distinct unnest(p_affiliate_ids) order by 1 loop
    v_recorded := v_recorded + bren.lock_budget(v_affiliate_id);
  end loop;
  return v_recorded;
end $$;

create function bren.reset_budgets() returns bigint
language plpgsql set search_path = '' as $$
begin
  return bren.settle_budgets(array(
    select id from bren.affiliates where week < bren.period_start('week', bren.today())));
end $$;

create function bren.refund_expired_events() returns bigint
language plpgsql set search_path = '' as $$
begin
  return bren.settle_budgets(array(
    select affiliate_id from bren.events where closed_as is null and expires_at <= bren.now()));
end $$;

-- 160_affiliates/10_budgets/lock_budget.sql

-- Locks an affiliate with its events and codes, and records each expiry and Monday that has passed,
-- oldest first. Returns how many it recorded.
--
-- Every writer starts here, and not only the jobs. A transaction's clock stops when it begins, so a
-- redemption that began just before an expiry may get this lock after the refund has been spent on
-- another event. It then finds the event closed, where its own clock would have let it pay.
create function bren.lock_budget(p_affiliate_id uuid) returns integer
language plpgsql set search_path = '' as $$
declare
  v_affiliate bren.affiliates;
  v_due record;
  v_recorded integer := 0;
begin
  select * into v_affiliate from bren.affiliates where id = p_affiliate_id for no key update;
  for v_due in
    select expires_at as due_at, id as event_id, null::date as monday from bren.events
    where affiliate_id = p_affiliate_id and closed_as is null and expires_at <= bren.now()
    union all
    select monday at time zone time_zone, null, monday::date
    from bren.settings, generate_series((v_affiliate.week + 7)::timestamp, bren.today()::timestamp, '7 days') as monday
    order by due_at, event_id
  loop
    if v_due.event_id is not null then
      perform bren.close_event(v_due.event_id, 'expired', v_due.due_at);
    else
      update bren.affiliates set week = v_due.monday where id = p_affiliate_id returning * into v_affiliate;
      perform bren.move_budget(p_affiliate_id, 'reset', 0, -v_affiliate.redeemed, p_effective_at => v_due.due_at);
    end if;
    v_recorded := v_recorded + 1;
  end loop;
  return v_recorded;
end $$;

-- 160_affiliates/10_budgets/move_budget.sql

-- The only writer of a budget's totals and of the journal. The caller holds bren.lock_budget().
create function bren.move_budget(
  p_affiliate_id uuid, p_kind text, p_reserved_change numeric, p_redeemed_change numeric,
  p_event_id uuid default null, p_code_id bigint default null, p_effective_at timestamptz default null
) returns void
language plpgsql set search_path = '' as $$
begin
  with moved as (
    update bren.affiliates set reserved = reserved + p_reserved_change, redeemed = redeemed + p_redeemed_change
    where id = p_affiliate_id
    returning week, weekly_allocation
  )
  insert into bren.budget_journal (
    affiliate_id, kind, reserved_change, redeemed_change, event_id, code_id, week, weekly_allocation, effective_at)
  select p_affiliate_id, p_kind, p_reserved_change, p_redeemed_change, p_event_id, p_code_id, week, weekly_allocation,
    coalesce(p_effective_at, bren.now())
  from moved;
end $$;

-- 160_affiliates/10_budgets/own_affiliate_id.sql

-- The member's budget, suspended or not.
create function bren.own_affiliate_id(p_member_id bigint) returns uuid
language plpgsql stable set search_path = '' as $$
declare
  v_affiliate_id uuid := (select id from bren.affiliates where member_id = p_member_id and week is not null);
begin
  if v_affiliate_id is null then
    raise insufficient_privilege using message = 'Only an approved affiliate can do this.', hint = 'not_affiliate';
  end if;
  return v_affiliate_id;
end $$;

-- 160_affiliates/20_applications/merge_affiliates.sql

-- The affiliates' part of bren.merge_members. Two budgets become one, with the higher allocation and
-- the spending of both, so linking never frees anything. Nor does it lift a suspension.
create function bren.merge_affiliates(p_heir bigint, p_absorbed bigint) returns void
language plpgsql set search_path = '' as $$
declare
  v_ids uuid[] := array(
    select id from bren.affiliates where member_id in (p_heir, p_absorbed) and status <> 'merged'
    order by array_position('{suspended,approved,pending,rejected}', status), weekly_allocation desc, applied_at);
  v_kept uuid := v_ids[1];
  v_gone bren.affiliates;
begin
  perform bren.settle_budgets(v_ids);
  select * into v_gone from bren.affiliates where id = v_ids[2];
  if v_gone.week is not null then
    perform bren.move_budget(v_gone.id, 'merge', -v_gone.reserved, -v_gone.redeemed);
    update bren.affiliates set weekly_allocation = greatest(weekly_allocation, v_gone.weekly_allocation) where id = v_kept;
    perform bren.move_budget(v_kept, 'merge', v_gone.reserved, v_gone.redeemed);

    update bren.events set idempotency_key = null
    where affiliate_id = v_gone.id
      and idempotency_key in (select idempotency_key from bren.events where affiliate_id = v_kept);
    update bren.events set affiliate_id = v_kept where affiliate_id = v_gone.id;
  end if;
  update bren.affiliates set status = 'merged', week = null where id = v_gone.id;
  update bren.affiliates set member_id = p_heir where member_id = p_absorbed;

  with moved as (delete from bren.event_guests where member_id = p_absorbed returning event_id)
  insert into bren.event_guests (event_id, member_id) select event_id, p_heir from moved on conflict do nothing;
end $$;

-- 160_affiliates/20_applications/request_affiliate.sql

-- Applying again rewrites a waiting application, and reopens a rejected one.
create function bren.request_affiliate(p_organization text, p_reason text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_id uuid;
begin
  insert into bren.affiliates as affiliates (member_id, organization, reason)
  values (
    v_member_id,
    bren.read_affiliate_text(p_organization, 'organization', 120),
    bren.read_affiliate_text(p_reason, 'reason', 2000))
  on conflict (member_id) where status <> 'merged' do update
  set organization = excluded.organization, reason = excluded.reason, status = 'pending',
    decision_reason = null, decided_at = null,
    applied_at = case affiliates.status when 'pending' then affiliates.applied_at else excluded.applied_at end
  where affiliates.status in ('pending', 'rejected')
  returning id into v_id;

  if v_id is null then
    perform bren.reject('already_affiliate', 'You are an affiliate already. Only an admin can change or restore that.');
  end if;
  return jsonb_build_object('id', v_id);
end $$;

create function public.request_affiliate(organization text, reason text) returns jsonb
language sql set search_path = '' as $$ select bren.request_affiliate(organization, reason) $$;

grant execute on function bren.request_affiliate, public.request_affiliate to authenticated;

-- 160_affiliates/20_applications/review_affiliate.sql

-- Yes approves, changes the allocation or lifts a suspension. No rejects an applicant or suspends an
-- affiliate, and ignores the allocation. Repeating a decision changes nothing and tells nobody.
create function bren.review_affiliate(p_affiliate_id uuid, p_approve boolean, p_weekly_allocation text, p_reason text)
returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_before bren.affiliates;
  v_after bren.affiliates;
begin
  perform bren.lock_budget(p_affiliate_id);
  select * into v_before from bren.affiliates where id = p_affiliate_id and status <> 'merged';
  if not found then
    perform bren.reject('unknown_affiliate', 'There is no such application or affiliate.');
  elsif p_approve is null then
    perform bren.reject('bad_approve', 'approve must be true or false.');
  end if;

  v_after := v_before;
  v_after.decision_reason := case when p_reason ~ '\S' then bren.read_affiliate_text(p_reason, 'reason', 500) end;
  if p_approve then
    v_after.status := 'approved';
    v_after.weekly_allocation := bren.read_token_amount(p_weekly_allocation, 'weekly_allocation');
    v_after.week := coalesce(v_before.week, bren.period_start('week', bren.today()));
  else
    v_after.status := case when v_before.week is null then 'rejected' else 'suspended' end;
  end if;

  if v_after is distinct from v_before then
    update bren.affiliates
    set status = v_after.status, weekly_allocation = v_after.weekly_allocation, week = v_after.week,
      decision_reason = v_after.decision_reason, decided_at = bren.now()
    where id = p_affiliate_id;
    if v_after.weekly_allocation <> v_before.weekly_allocation then
      perform bren.move_budget(p_affiliate_id, 'allocate', 0, 0);
    end if;
    perform bren.log_admin_act(v_admin_id, 'review_affiliate', jsonb_build_object(
      'affiliateId', p_affiliate_id, 'organization', v_after.organization, 'from', v_before.status, 'to', v_after.status,
      'weeklyAllocation', v_after.weekly_allocation::text, 'reason', v_after.decision_reason));
    perform bren.tell_affiliate(v_after);
  end if;
  return jsonb_build_object(
    'id', p_affiliate_id, 'status', v_after.status, 'weekly_allocation', v_after.weekly_allocation::text);
end $$;

create function public.review_affiliate(
  affiliate_id uuid, approve boolean, weekly_allocation text default null, reason text default null
) returns jsonb
language sql set search_path = '' as $$ select bren.review_affiliate(affiliate_id, approve, weekly_allocation, reason) $$;

grant execute on function bren.review_affiliate, public.review_affiliate to authenticated;

-- 160_affiliates/20_applications/tell_affiliate.sql

create function bren.tell_affiliate(p_affiliate bren.affiliates) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.tell_member(p_affiliate.member_id, jsonb_build_object(
    'kind', 'affiliate', 'status', p_affiliate.status, 'organization', p_affiliate.organization,
    'reason', p_affiliate.decision_reason, 'weeklyAllocation', p_affiliate.weekly_allocation::text,
    'token', bren.token_units()));
end $$;

-- 160_affiliates/30_events/cancel_codes.sql

-- Refunds those of the numbered codes that are still open, and says how many that was.
create function bren.cancel_codes(p_event_id uuid, p_numbers integer[]) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_event bren.events := bren.lock_event(p_event_id, v_member_id);
  v_count integer;
  v_refund numeric;
  v_result jsonb;
begin
  if coalesce(cardinality(p_numbers), 0) = 0
    or (1 <= all (p_numbers) and v_event.code_count >= all (p_numbers)) is not true
  then
    perform bren.reject('bad_numbers', format('Name the codes by their numbers, from 1 to %s.', v_event.code_count));
  end if;

  with cancelled as (
    update bren.codes set cancelled_at = bren.now()
    where event_id = p_event_id and number in (select unnest(p_numbers))
      and redeemed_at is null and cancelled_at is null and v_event.closed_as is null
    returning amount
  )
  select count(*), coalesce(sum(amount), 0) into v_count, v_refund from cancelled;
  v_result := jsonb_build_object('cancelled', v_count, 'refunded', v_refund::text);

  if v_count > 0 then
    update bren.events set cancelled_count = cancelled_count + v_count, refunded_value = refunded_value + v_refund
    where id = p_event_id;
    perform bren.move_budget(v_event.affiliate_id, 'cancel', -v_refund, 0, p_event_id);
    perform bren.log_cancellation(v_event, v_member_id, 'cancel_codes', v_result);
  end if;
  return v_result;
end $$;

create function public.cancel_codes(event_id uuid, numbers integer[]) returns jsonb
language sql set search_path = '' as $$ select bren.cancel_codes(event_id, numbers) $$;

grant execute on function bren.cancel_codes, public.cancel_codes to authenticated;

-- 160_affiliates/30_events/cancel_event.sql

-- Refunds the unredeemed codes. An event that has already ended refunds nothing more.
create function bren.cancel_event(p_event_id uuid) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_event bren.events := bren.lock_event(p_event_id, v_member_id);
  v_result jsonb := jsonb_build_object('refunded', v_event.reserved_value::text);
begin
  if v_event.closed_as is null then
    perform bren.close_event(p_event_id, 'cancelled', bren.now());
    perform bren.log_cancellation(v_event, v_member_id, 'cancel_event', v_result);
  end if;
  return v_result;
end $$;

create function public.cancel_event(event_id uuid) returns jsonb
language sql set search_path = '' as $$ select bren.cancel_event(event_id) $$;

grant execute on function bren.cancel_event, public.cancel_event to authenticated;

-- 160_affiliates/30_events/create_event.sql

create function bren.create_event(
  p_name text, p_expires_at timestamptz, p_amounts text[],
  p_starts_at timestamptz, p_one_per_wallet boolean, p_idempotency_key text
) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_affiliate_id uuid := bren.own_affiliate_id(v_member_id);
  v_name text := bren.read_affiliate_text(p_name, 'name', 120);
  v_amounts numeric[] := bren.read_code_amounts(p_amounts);
  v_total numeric := (select sum(amount) from unnest(v_amounts) as amount);
  v_one_per_wallet boolean := coalesce(p_one_per_wallet, true);
  v_key text := case when p_idempotency_key is not null
    then bren.read_affiliate_text(p_idempotency_key, 'idempotency_key', 200) end;
  v_hash bytea := sha256(convert_to(jsonb_build_array(
    v_name, bren.iso_time(p_starts_at), bren.iso_time(p_expires_at), v_one_per_wallet, v_amounts)::text, 'UTF8'));
  v_available numeric;
  v_event bren.events;
begin
  perform bren.lock_budget(v_affiliate_id);
  select * into v_event from bren.events where affiliate_id = v_affiliate_id and idempotency_key = v_key;

  if v_event.request_hash <> v_hash then
    perform bren.reject('idempotency_key_reused', 'That idempotency key has already created a different event.');
  elsif v_event.id is null then
    select available into v_available from bren.budgets where affiliate_id = v_affiliate_id;
    if (select status from bren.affiliates where id = v_affiliate_id) = 'suspended' then
      raise insufficient_privilege using message = 'A suspended affiliate cannot create events.', hint = 'suspended';
    elsif (p_expires_at > bren.now() and p_expires_at < '9999-01-01Z') is not true then
      perform bren.reject('bad_expiry', 'The expiry must be a date in the future.');
    elsif p_starts_at >= p_expires_at or p_starts_at < '1970-01-01Z' then
      perform bren.reject('bad_start', 'The start must be a date before the expiry.');
    elsif v_total > v_available then
      perform bren.reject('over_budget', format(
        'These codes add up to %s and only %s is available, in the token''s smallest unit.', v_total, v_available));
    end if;

    insert into bren.events (
      affiliate_id, name, starts_at, expires_at, one_per_wallet, idempotency_key, request_hash, code_count, total_value)
    values (
      v_affiliate_id, v_name, p_starts_at, p_expires_at, v_one_per_wallet, v_key, v_hash, cardinality(v_amounts), v_total)
    returning * into v_event;
    insert into bren.codes (event_id, number, code, amount)
    select v_event.id, number, bren.new_code(), amount from unnest(v_amounts) with ordinality as listed (amount, number);
    perform bren.move_budget(v_affiliate_id, 'reserve', v_total, 0, v_event.id);
  end if;

  return jsonb_build_object('id', v_event.id, 'codes', (
    select jsonb_agg(jsonb_build_object('number', number, 'code', code, 'amount', amount::text) order by number)
    from bren.codes where event_id = v_event.id));
end $$;

create function public.create_event(
  name text, expires_at timestamptz, amounts text[],
  starts_at timestamptz default null, one_per_wallet boolean default true, idempotency_key text default null
) returns jsonb
language sql set search_path = '' as $$
  select bren.create_event(name, expires_at, amounts, starts_at, one_per_wallet, idempotency_key)
$$;

grant execute on function bren.create_event, public.create_event to authenticated;

-- 160_affiliates/30_events/lock_event.sql

-- Locks an event for its owner or an admin. Anybody else is told that there is none.
create function bren.lock_event(p_event_id uuid, p_member_id bigint) returns bren.events
language plpgsql set search_path = '' as $$
declare
  v_event bren.events;
begin
  perform bren.lock_budget(affiliate_id) from bren.events join bren.affiliates on affiliates.id = affiliate_id
  where events.id = p_event_id and (member_id = p_member_id or bren.is_admin());
  if not found then
    raise insufficient_privilege using message = 'You have no such event.', hint = 'unknown_event';
  end if;
  select * into v_event from bren.events where id = p_event_id;
  return v_event;
end $$;

-- An admin who cancels somebody else's codes acts as an admin.
create function bren.log_cancellation(p_event bren.events, p_member_id bigint, p_action text, p_details jsonb)
returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.log_admin_act(
    p_member_id, p_action, p_details || jsonb_build_object('eventId', p_event.id, 'event', p_event.name))
  from bren.affiliates where id = p_event.affiliate_id and member_id <> p_member_id;
end $$;

-- 160_affiliates/30_events/new_code.sql

-- 16 characters of Crockford's base 32, so 80 bits. shared/codes/code.ts reads them back.
create function bren.new_code() returns text
language plpgsql set search_path = '' as $$
declare
  v_bytes bytea := extensions.gen_random_bytes(16);
begin
  return (
    select string_agg(substr('0123456789ABCDEFGHJKMNPQRSTVWXYZ', get_byte(v_bytes, place) % 32 + 1, 1), '')
    from generate_series(0, 15) as place);
end $$;

-- 160_affiliates/30_events/read_code_amounts.sql

create function bren.read_code_amounts(p_amounts text[]) returns numeric[]
language plpgsql set search_path = '' as $$
begin
  if p_amounts is null or array_ndims(p_amounts) > 1 then
    perform bren.reject('bad_amounts', 'amounts must be a list of strings, one for each code.');
  elsif cardinality(p_amounts) not between 1 and 10000 then
    perform bren.reject('bad_amounts', format('An event has 1 to 10,000 codes, and amounts lists %s.', cardinality(p_amounts)));
  end if;
  return array(
    select bren.read_token_amount(amount, format('amounts[%s] (code %s)', number - 1, number))
    from unnest(p_amounts) with ordinality as listed (amount, number) order by number);
end $$;

-- 160_affiliates/40_redeeming/00_states.sql

-- What the clock and the records say of each event and code. Redeeming and the dashboards share it.
create view bren.event_states with (security_invoker) as
select events.*, organization, member_id,
  case
    when closed_as is not null then closed_as
    when expires_at <= bren.now() then 'expired'
    when status = 'suspended' then 'paused'
    when starts_at > bren.now() then 'not_started'
    else 'open'
  end as state
from bren.events join bren.affiliates on affiliates.id = affiliate_id;

create view bren.code_states with (security_invoker) as
select codes.*,
  case when redeemed_at is not null then 'used' when cancelled_at is not null then 'cancelled' else state end as state
from bren.codes join bren.event_states on event_states.id = event_id;

-- 160_affiliates/40_redeeming/has_had_a_code.sql

-- Whether this wallet, one of these members, or a wallet that they have linked since, has had a code.
create function bren.has_had_a_code(p_event_id uuid, p_address text, p_member_ids bigint[]) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_wallets text[] := p_address || array(
    select external_id collate "default" from bren.identities where member_id = any (p_member_ids) and platform = 'wallet');
begin
  return exists (select from bren.codes where event_id = p_event_id and address = any (v_wallets))
    or exists (select from bren.event_guests where event_id = p_event_id and member_id = any (p_member_ids));
end $$;

-- 160_affiliates/40_redeeming/look_up_code.sql

-- What a code is worth and whether it can be used, as a CodeDetails of shared/codes/redemption.ts.
-- Only somebody who also knows the address that it was paid to learns of the payout.
create function bren.look_up_code(p_code text, p_address text, p_caller inet, p_visitor inet) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_details jsonb;
begin
  select jsonb_build_object(
    'state', codes.state,
    'amount', codes.amount::text,
    'token', bren.token_units(),
    'event', jsonb_build_object(
      'name', name, 'organization', organization,
      'startsAt', bren.iso_time(starts_at), 'expiresAt', bren.iso_time(expires_at)),
    'payout', (
      select jsonb_build_object(
        'status', status, 'address', payouts.address, 'transactionHash', transaction_hash,
        'chainId', chain_id, 'tokenAddress', token_address,
        'explorerUrl', (select explorer_url from bren.token where chain_id = payouts.chain_id))
      from bren.payouts where id = payout_id and payouts.address = lower(p_address)))
  into v_details
  from bren.code_states as codes join bren.event_states as events on events.id = event_id
  where code = p_code;
  return coalesce(v_details, bren.refuse_guess(p_caller, p_visitor));
end $$;

-- 160_affiliates/40_redeeming/member_of_user.sql

-- The member of a user whom Supabase Auth has vouched for, or null if they cannot sign in.
create function bren.member_of_user(p_user_id uuid) returns bigint
language plpgsql set search_path = '' as $$
begin
  perform set_config('request.jwt.claims', jsonb_build_object('sub', p_user_id)::text, true);
  return bren.require_member();
exception when insufficient_privilege then
  return null;
end $$;

-- 160_affiliates/40_redeeming/redeem_code.sql

-- Spends a code and promises its payout, or returns a refusal of shared/codes/redemption.ts and
-- changes nothing. A repeat by the wallet that was paid gets the same answer, at any later time.
create function bren.redeem_code(
  p_code text, p_address text, p_checksum_fails boolean, p_user_id uuid, p_caller inet, p_visitor inet,
  p_member_id bigint default null
) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint := p_member_id;
  v_wallets text[];
  v_address text;
  v_guests bigint[];
  v_code bren.code_states;
  v_event bren.events;
  v_refusal text;
begin
  perform bren.pin_membership();
  if p_user_id is not null then
    v_member_id := bren.member_of_user(p_user_id);
    if v_member_id is null then
      return jsonb_build_object('refusal', 'not_signed_in');
    end if;
  end if;

  select events.* into v_event from bren.codes join bren.events on events.id = event_id where code = p_code;
  if not found then
    return bren.refuse_guess(p_caller, p_visitor);
  end if;
  perform bren.lock_budget(v_event.affiliate_id);
  select * into v_code from bren.code_states where code = p_code;

  v_wallets := case when p_address is not null then array[lower(p_address)] else array(
    select external_id from bren.identities where member_id = v_member_id and platform = 'wallet' order by linked_at, id) end;
  v_address := v_wallets[1];

  if (v_code.address = any (v_wallets)) is not true then
    v_guests := array_remove(
      v_member_id || array(select member_id from bren.identities where platform = 'wallet' and external_id = v_address),
      null);
    v_refusal := case
      when v_code.state <> 'open' then v_code.state
      when v_address is null then 'address_required'
      when p_checksum_fails then 'bad_checksum'
      when v_address = '0x' || repeat('0', 40) then 'zero_address'
      when not exists (select from bren.token) then 'no_token'
      when v_address = (select address from bren.token) then 'token_address'
      when v_event.one_per_wallet and bren.has_had_a_code(v_event.id, v_address, v_guests) then 'already_had_one'
    end;
    if v_refusal is not null then
      return jsonb_build_object('refusal', v_refusal);
    end if;

    update bren.codes
    set redeemed_at = bren.now(), address = v_address, payout_id = bren.queue_payout('code:' || id, v_address, amount)
    where id = v_code.id
    returning payout_id into v_code.payout_id;
    update bren.events set redeemed_count = redeemed_count + 1, redeemed_value = redeemed_value + v_code.amount
    where id = v_event.id;
    insert into bren.event_guests (event_id, member_id) select v_event.id, unnest(v_guests) on conflict do nothing;
    perform bren.move_budget(v_event.affiliate_id, 'redeem', -v_code.amount, v_code.amount, v_event.id, v_code.id);
  end if;

  return (
    select jsonb_build_object('amount', amount::text, 'status', status, 'address', address)
    from bren.payouts where id = v_code.payout_id);
end $$;

-- 160_affiliates/40_redeeming/wrong_guesses.sql

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('forget_wrong_guesses', '37 * * * *', '3 hours', 'Delete the network addresses of past wrong guesses');

create function bren.forget_wrong_guesses() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_deleted bigint;
begin
  delete from bren.wrong_guesses where guesser in (
    select guesser from bren.wrong_guesses where forgiven_at <= bren.now() for update skip locked);
  get diagnostics v_deleted = row_count;
  return v_deleted;
end $$;

-- Counts one guess, and gives the seconds to wait if it is over the limit for these ten minutes.
create function bren.count_wrong_guess(p_guesser text, p_limit integer) returns integer
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_forgiven_at timestamptz;
begin
  insert into bren.wrong_guesses as past (guesser, guesses, forgiven_at) values (p_guesser, 1, v_now + '10 minutes')
  on conflict (guesser) do update
  set guesses = case when past.forgiven_at > v_now then past.guesses + 1 else 1 end,
    forgiven_at = case when past.forgiven_at > v_now then past.forgiven_at else excluded.forgiven_at end
  where past.guesses < p_limit or past.forgiven_at <= v_now;
  if found then
    return null;
  end if;
  select forgiven_at into v_forgiven_at from bren.wrong_guesses where guesser = p_guesser;
  return ceil(extract(epoch from v_forgiven_at - v_now));
end $$;

-- One IPv6 customer has a whole /64.
create function bren.network_of(p_address inet) returns text
language sql immutable set search_path = '' as $$
  select coalesce(network(set_masklen(p_address, case family(p_address) when 6 then 64 else 32 end))::text, 'unknown')
$$;

-- The answer to a code that does not exist. A real code never comes here, so no limit can shut one
-- out. The site names the visitor that it calls for, but so could anybody: hence the second limit.
create function bren.refuse_guess(p_caller inet, p_visitor inet) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_wait integer := bren.count_wrong_guess(bren.network_of(p_caller) || ' for ' || bren.network_of(p_visitor), 20);
begin
  v_wait := coalesce(v_wait, bren.count_wrong_guess(bren.network_of(p_caller), 1000));
  return case when v_wait is null
    then jsonb_build_object('refusal', 'unknown_code')
    else jsonb_build_object('refusal', 'too_many_guesses', 'retryAfterSeconds', v_wait)
  end;
end $$;

-- 160_affiliates/50_reading/00_policies.sql

grant select on
  bren.affiliates, bren.events, bren.codes, bren.budget_journal, bren.budgets, bren.event_states, bren.code_states
to authenticated;

create policy "Members read their own application, and admins all" on bren.affiliates for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Affiliates read their own events, and admins all" on bren.events for select to authenticated
using (
  (select bren.is_admin())
  or affiliate_id in (select id from bren.affiliates where member_id = (select bren.current_member_id())));

create policy "Whoever can read an event reads its codes" on bren.codes for select to authenticated
using (exists (select from bren.events where events.id = event_id));

create policy "Whoever can read an affiliate reads its journal" on bren.budget_journal for select to authenticated
using (exists (select from bren.affiliates where affiliates.id = affiliate_id));

-- 160_affiliates/50_reading/views.sql

-- Amounts are text, because the Data API would send a numeric as a number that JavaScript rounds.
create view public.affiliates with (security_invoker) as
select id, organization, reason, status, decision_reason, applied_at, decided_at,
  member_id is not distinct from (select bren.current_member_id()) as is_own,
  -- A wallet's or an email's id is the address itself. The other platforms have names.
  array(
    select platform || ': ' || coalesce(
      case when platform in ('email', 'wallet') then external_id end, handle, display_name collate "C", external_id)
    from bren.identities where member_id = affiliates.member_id order by identities.id) as accounts,
  budgets.weekly_allocation::text, available::text, budgets.reserved::text, budgets.redeemed::text as redeemed_this_week
from bren.affiliates join bren.budgets on affiliate_id = id
where status <> 'merged';

create view public.events with (security_invoker) as
select id, affiliate_id, organization, name, state, starts_at, expires_at, one_per_wallet, created_at,
  code_count, redeemed_count, cancelled_count, total_value::text, redeemed_value::text,
  (case when state = 'expired' then 0 else reserved_value end)::text as reserved_value,
  (refunded_value + case when state = 'expired' then reserved_value else 0 end)::text as refunded_value
from bren.event_states;

create view public.codes with (security_invoker) as
select event_id, number, code, amount::text, state, redeemed_at, address::text from bren.code_states;

create view public.budget_journal with (security_invoker) as
select entry.id, entry.affiliate_id, kind, reserved_change::text, redeemed_change::text, weekly_allocation::text,
  event_id, (select name from bren.events where id = event_id) as event_name, effective_at, recorded_at
from bren.budget_journal as entry;

grant select on public.affiliates, public.events, public.codes, public.budget_journal to authenticated;

-- 160_affiliates/60_audit/audit_budgets.sql

-- Each budget must be the sum of its journal, and also what its codes come to.
create function bren.audit_budgets() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with journal as (
    select affiliate_id, sum(reserved_change) as reserved, sum(redeemed_change) as redeemed,
      (array_agg(weekly_allocation order by id desc))[1] as weekly_allocation
    from bren.budget_journal group by affiliate_id
  ), by_codes as (
    select events.affiliate_id,
      sum(amount) filter (where closed_as is null and redeemed_at is null and cancelled_at is null) as reserved,
      sum(amount) filter (where entry.week >= affiliates.week) as redeemed
    from bren.codes
    join bren.events on events.id = codes.event_id
    join bren.affiliates on affiliates.id = events.affiliate_id
    left join bren.budget_journal as entry on entry.code_id = codes.id
    group by events.affiliate_id
  )
  select format('affiliate %s by its %s', id, source), expected, found
  from bren.affiliates
  left join journal on journal.affiliate_id = id
  left join by_codes on by_codes.affiliate_id = id
  cross join lateral (values
    ('journal', coalesce(journal.weekly_allocation, 0), journal.reserved, journal.redeemed),
    ('codes', affiliates.weekly_allocation, by_codes.reserved, by_codes.redeemed)
  ) as proof (source, weekly_allocation, reserved, redeemed)
  cross join lateral (
    select
      format('%s a week, %s reserved, %s redeemed',
        proof.weekly_allocation, coalesce(proof.reserved, 0), coalesce(proof.redeemed, 0)) as expected,
      format('%s a week, %s reserved, %s redeemed',
        affiliates.weekly_allocation, affiliates.reserved, affiliates.redeemed) as found
  ) as sides
  where expected <> found;
$$;

-- 160_affiliates/60_audit/audit_events.sql

-- An event's totals, its codes and its journal entries must all tell the same story.
create function bren.audit_events() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with by_codes as (
    select event_id, count(*) as codes, count(redeemed_at) as redeemed_codes, count(cancelled_at) as cancelled_codes,
      sum(amount) as total,
      sum(amount) filter (where redeemed_at is not null) as redeemed,
      sum(amount) filter (where cancelled_at is not null or (redeemed_at is null and closed_as is not null)) as refunded
    from bren.codes join bren.events on events.id = event_id group by event_id
  ), journal as (
    select event_id, sum(reserved_change) filter (where kind = 'reserve') as total, sum(redeemed_change) as redeemed,
      -sum(reserved_change) filter (where kind in ('cancel', 'expire')) as refunded
    from bren.budget_journal group by event_id
  )
  select format('event %s: %s', id, figure), coalesce(expected, 0)::text, found::text
  from bren.events
  left join by_codes on by_codes.event_id = id
  left join journal on journal.event_id = id
  cross join lateral (values
    ('codes', codes, code_count),
    ('redeemed codes', redeemed_codes, redeemed_count),
    ('cancelled codes', cancelled_codes, cancelled_count),
    ('value by its codes', by_codes.total, total_value),
    ('redeemed by its codes', by_codes.redeemed, redeemed_value),
    ('refunded by its codes', by_codes.refunded, refunded_value),
    ('value by the journal', journal.total, total_value),
    ('redeemed by the journal', journal.redeemed, redeemed_value),
    ('refunded by the journal', journal.refunded, refunded_value)
  ) as figures (figure, expected, found)
  where coalesce(expected, 0) <> found
  union all
  select format('event %s: wallet %s', event_id, address), '1 code', count(*) || ' codes'
  from bren.codes join bren.events on events.id = event_id
  where one_per_wallet and address is not null
  group by event_id, address having count(*) > 1;
$$;

-- 160_affiliates/60_audit/audit_redemptions.sql

-- Each redeemed code has one payout and one journal entry for its amount, and nothing else has either.
create function bren.audit_redemptions() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select coalesce('code ' || number || ' of event ' || codes.event_id, 'payout ' || payouts.id),
    coalesce(codes.amount || ' to ' || codes.address, 'no payout'),
    format('%s, and %s in the journal',
      coalesce(payouts.amount || ' to ' || payouts.address, 'no payout'), coalesce(redeemed_change, 0))
  from (select * from bren.codes where redeemed_at is not null) as codes
  full join (select * from bren.payouts where starts_with(key, 'code:')) as payouts on key = 'code:' || codes.id
  left join bren.budget_journal on code_id = codes.id
  where (payouts.id, payouts.amount, payouts.address, redeemed_change)
    is distinct from (codes.payout_id, codes.amount, codes.address, codes.amount);
$$;

-- 160_affiliates/60_audit/audit_reserves.sql

-- Replays each journal, and finds any event that took its affiliate past the allocation of that moment.
create function bren.audit_reserves() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('event %s', event_id), format('at most %s committed', weekly_allocation), committed || ' committed'
  from (
    select kind, event_id, weekly_allocation,
      sum(reserved_change + redeemed_change) over (partition by affiliate_id order by id) as committed
    from bren.budget_journal
  ) as replay
  where kind = 'reserve' and committed > weekly_allocation;
$$;

-- 170_screens/direct_tip_outcome.sql

-- What came of a tip made with a button, or null while it waits for its sender's checks.
create function bren.direct_tip_outcome(p_key text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (select outcome from bren.messages where platform = 'farcaster' and key = p_key);
end $$;

-- 170_screens/presses.sql

-- Each signed press, kept for well beyond the minutes in which its signature is accepted.
create table bren.presses (
  digest text collate "C" primary key,
  recorded_at timestamptz not null default bren.now()
);
alter table bren.presses enable row level security;

-- Says whether this is the first time that a press has been seen, at any address.
create function bren.record_press(p_digest text) returns boolean
language plpgsql set search_path = '' as $$
begin
  insert into bren.presses (digest) values (p_digest) on conflict do nothing;
  return found;
end $$;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('forget_presses', '47 * * * *', '3 hours', 'Delete presses of screens that are too old to be replayed');

create function bren.forget_presses() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_deleted bigint;
begin
  delete from bren.presses where recorded_at < bren.now() - interval '1 day';
  get diagnostics v_deleted = row_count;
  return v_deleted;
end $$;

-- 170_screens/redeem_as_fid.sql

-- Redeems a code for a Farcaster account that has been recorded, as the member whom it belongs to.
create function bren.redeem_as_fid(p_fid text, p_code text, p_address text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  -- Wrong guesses are counted by network, and presses all come from a client's servers. So each
  -- account stands in for a private network of its own.
  c_farcaster constant inet := 'fdfc::';
  v_guesser inet := format('fdfc:0:%s:%s::', to_hex((p_fid::bigint >> 16) & 65535), to_hex(p_fid::bigint & 65535));
  v_member_id bigint;
begin
  perform bren.pin_membership();
  select member_id into strict v_member_id from bren.identities where platform = 'farcaster' and external_id = p_fid;
  return bren.redeem_code(p_code, p_address, false, null, c_farcaster, v_guesser, v_member_id)
    || jsonb_build_object('token', bren.token_units());
end $$;

-- 170_screens/viewer_standing.sql

-- A Standing of shared/farcaster/standing.ts.
create function bren.viewer_standing(p_fid text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select bren.answer_question('points', identities) - 'kind' || jsonb_build_object(
      'name', bren.member_name(members.id),
      'profileId', case when not hidden and not blocked then public_id end,
      'allowance', bren.allowance(members.id),
      'tier', bren.granted_tier(members.id),
      'hasAddress', bren.has_verified_address(identities.id),
      'isBlocked', blocked,
      'channelId', (select channel_id from bren.farcaster_settings),
      'isChecked', not exists (
        select kind from bren.farcaster_check_kinds
        except select kind from bren.farcaster_checks where identity_id = identities.id and answered_at > '-infinity'))
    from bren.identities join bren.members on members.id = member_id
    where platform = 'farcaster' and external_id = p_fid);
end $$;

-- 172_mini_app/00_tables.sql

create table bren.mini_app_settings (
  only_row boolean primary key default true constraint mini_app_settings_have_one_row check (only_row),
  -- The owner's signature over the site's domain, as {header, payload, signature}.
  account_association jsonb,
  -- A notification's address is whatever its signer chose, so only these hosts are called.
  notification_hosts text[] not null default '{api.farcaster.xyz,api.warpcast.com}',
  -- Every ledger entry up to this one has been looked at for the last time.
  read_up_to bigint not null default 0
);
alter table bren.mini_app_settings enable row level security;
insert into bren.mini_app_settings default values;

-- A token that is switched off stays, so that a replay of the event that brought it changes nothing.
create table bren.notification_tokens (
  identity_id bigint not null references bren.identities,
  token text collate "C" not null,
  url text not null,
  -- The key of the client that announced it. Null if only the signed-in app has.
  app_key text,
  is_active boolean not null default true,
  enabled_at timestamptz not null default bren.now(),
  primary key (identity_id, token)
);
alter table bren.notification_tokens enable row level security;

-- Each ledger entry that an account is to be told of, kept for a day after the telling.
create table bren.tip_news (
  identity_id bigint not null references bren.identities,
  entry_id bigint not null,
  tip_id bigint not null,
  told_at timestamptz,
  primary key (identity_id, entry_id)
);
alter table bren.tip_news enable row level security;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('notify_of_tips', '* * * * *', '10 minutes', 'Queue a Mini App notification for those who were tipped and asked for one');

-- 172_mini_app/claim_wallets.sql

-- The wallets that a Farcaster account may have a claim for, starting with where its next points go.
create function bren.claim_wallets(p_fid text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := (select member_id from bren.identities where platform = 'farcaster' and external_id = p_fid);
begin
  return (
    select coalesce(jsonb_agg(wallet order by
      wallet is distinct from (select own.wallet from bren.receiving_wallets as own where member_id = v_member_id), wallet), '[]')
    from (
      select wallet from bren.member_wallets where member_id = v_member_id
      union select wallet collate "C" from bren.assigned_wallets(v_member_id) as wallet
    ) as wallets);
end $$;

-- 172_mini_app/gather_tip_news.sql

-- Reads the ledger's end, so that giving a tip costs nothing more. Entries commit out of order, so
-- the last ten minutes are read again each time.
create function bren.gather_tip_news() returns void
language plpgsql set search_path = '' as $$
declare
  v_from bigint := (select read_up_to from bren.mini_app_settings);
  v_settled bigint;
begin
  if exists (select from bren.notification_tokens where is_active) then
    v_settled := (select max(id) from bren.ledger where id > v_from and recorded_at < bren.now() - interval '10 minutes');
    insert into bren.tip_news (identity_id, entry_id, tip_id)
    select identities.id, ledger.id, tips.id
    from bren.ledger
    join bren.tips on tips.id = ledger.tip_id
    join bren.identities on identities.member_id = tips.recipient_id and identities.platform = 'farcaster'
    where ledger.id > v_from and ledger.kind in ('tip', 'release') and ledger.receiver_id is not null
      and exists (
        select from bren.notification_tokens
        where identity_id = identities.id and is_active and enabled_at <= ledger.recorded_at)
    on conflict do nothing;
  else
    v_settled := (select max(id) from bren.ledger);
  end if;

  update bren.mini_app_settings set read_up_to = v_settled where read_up_to < v_settled;
  delete from bren.tip_news where told_at < bren.now() - interval '1 day' and entry_id <= v_from;
end $$;

-- 172_mini_app/notify_of_tips.sql

-- Queues one notification for each account with news, and returns how many. News for an account
-- that has one waiting, or has had a day's worth, stays to be summed into the next.
create function bren.notify_of_tips() returns bigint
language plpgsql set search_path = '' as $$
declare
  c_most_a_day constant integer := 100;
  v_now timestamptz := bren.now();
  v_queued bigint;
begin
  perform bren.gather_tip_news();

  with ready as (
    select identities.id, external_id as fid
    from bren.tip_news join bren.identities on identities.id = identity_id
    where not exists (
      select from bren.outbox where service = 'mini_app' and lane = external_id collate "default" and status = 'pending')
    group by identities.id
    having bool_or(told_at is null)
      and count(distinct told_at) filter (where told_at > v_now - interval '1 day') < c_most_a_day
  ), told as (
    update bren.tip_news set told_at = v_now from ready
    where identity_id = ready.id and told_at is null
    returning fid, entry_id, tip_id
  )
  insert into bren.outbox (service, lane, payload)
  select 'mini_app', fid, jsonb_build_object(
    'id', 'tips-' || max(entry_id),
    'amount', sum(amount),
    'senders', count(distinct sender_id),
    'from', bren.member_name((array_agg(sender_id order by entry_id desc))[1]),
    'value', case when count(*) = 1 then min(value) end)
  from told join bren.tips on tips.id = tip_id
  where status = 'paid'
  group by fid;
  get diagnostics v_queued = row_count;

  if v_queued > 0 then
    perform bren.call_worker();
  end if;
  return v_queued;
end $$;

-- 172_mini_app/set_account_association.sql

-- The site checks the domain and the signature, and so does every client that reads the manifest.
create function bren.set_account_association(p_header text, p_payload text, p_signature text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_association jsonb := jsonb_build_object('header', p_header, 'payload', p_payload, 'signature', p_signature);
begin
  if exists (
    select from unnest(array[p_header, p_payload, p_signature]) as part
    where part is null or length(part) > 8000 or part !~ '^[A-Za-z0-9_+/-]+={0,2}$'
  ) then
    perform bren.reject('bad_association', 'An association has a header, a payload and a signature, each in base64.');
  end if;
  update bren.mini_app_settings set account_association = v_association
  where account_association is distinct from v_association;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_account_association', v_association - 'signature');
  end if;
end $$;

create function public.set_account_association(header text, payload text, signature text) returns void
language sql set search_path = '' as $$ select bren.set_account_association(header, payload, signature) $$;

grant execute on function bren.set_account_association, public.set_account_association to authenticated;

-- 172_mini_app/set_notification_hosts.sql

-- Takes names with spaces or commas between them. A name ends in letters, which rules out an IP address.
create function bren.set_notification_hosts(p_hosts text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_hosts text[] := array(
    select distinct host from regexp_split_to_table(lower(p_hosts), '[\s,]+') as host where host <> '' order by 1);
  v_bad text := (
    select min(host) from unnest(v_hosts) as host
    where length(host) > 253 or host collate "C" !~ '^([a-z0-9][a-z0-9-]*\.)+[a-z]{2,}$');
begin
  if v_bad is not null then
    perform bren.reject('bad_hosts', format('"%s" is not a host''s name, such as api.farcaster.xyz.', left(v_bad, 80)));
  elsif cardinality(v_hosts) > 20 then
    perform bren.reject('bad_hosts', 'List at most 20 hosts.');
  end if;
  update bren.mini_app_settings set notification_hosts = v_hosts where notification_hosts <> v_hosts;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_notification_hosts', jsonb_build_object('hosts', v_hosts));
  end if;
end $$;

create function public.set_notification_hosts(hosts text) returns void
language sql set search_path = '' as $$ select bren.set_notification_hosts(hosts) $$;

grant execute on function bren.set_notification_hosts, public.set_notification_hosts to authenticated;

-- 172_mini_app/settings.sql

create function bren.mini_app_setup() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object('accountAssociation', account_association, 'notificationHosts', notification_hosts)
    from bren.mini_app_settings);
end $$;

grant select on bren.mini_app_settings to authenticated;
create policy "Admins read the Mini App's settings" on bren.mini_app_settings for select to authenticated
using ((select bren.is_admin()));

create view public.admin_mini_app with (security_invoker) as
select account_association, notification_hosts from bren.mini_app_settings;

grant select on public.admin_mini_app to authenticated;

-- 172_mini_app/tokens.sql

-- A client's events carry no time, so an old one must do no harm: it neither revives a token nor
-- replaces another. Only the signed-in app, which passes no key, can switch a token back on.
create function bren.add_notification_token(p_fid text, p_app_key text, p_url text, p_token text) returns void
language plpgsql set search_path = '' as $$
declare
  c_most_active constant integer := 10;
  v_identity_id bigint;
begin
  perform bren.pin_membership();
  v_identity_id := (bren.ensure_identity('farcaster', p_fid)).id;
  insert into bren.notification_tokens as tokens (identity_id, token, url, app_key)
  values (v_identity_id, p_token, p_url, p_app_key)
  on conflict (identity_id, token) do update set
    app_key = coalesce(tokens.app_key, p_app_key),
    is_active = tokens.is_active or p_app_key is null,
    enabled_at = case when tokens.is_active or p_app_key is not null then tokens.enabled_at else bren.now() end;

  update bren.notification_tokens set is_active = false
  where identity_id = v_identity_id and token in (
    select token from bren.notification_tokens where identity_id = v_identity_id and is_active
    order by enabled_at desc offset c_most_active);
end $$;

-- One client's word leaves the tokens of the account's other clients alone.
create function bren.stop_notifications(p_fid text, p_app_key text) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.notification_tokens set is_active = false from bren.identities
  where identities.id = identity_id and platform = 'farcaster' and external_id = p_fid
    and is_active and coalesce(app_key, p_app_key) = p_app_key;
end $$;

create function bren.drop_notification_tokens(p_fid text, p_tokens jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.notification_tokens set is_active = false from bren.identities
  where identities.id = identity_id and platform = 'farcaster' and external_id = p_fid and p_tokens ? token;
end $$;

-- An account's live tokens, by the address that takes them.
create function bren.notification_targets(p_fid text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select coalesce(jsonb_agg(targets), '[]') from (
      select url, array_agg(token) as tokens
      from bren.notification_tokens join bren.identities on identities.id = identity_id
      where platform = 'farcaster' and external_id = p_fid and is_active
      group by url) as targets);
end $$;

-- 175_proxy/00_tables.sql

-- The only hosts that the proxy fetches from. "*.example.org" stands for every name below example.org.
create table bren.frame_hosts (
  id bigint primary key generated always as identity,
  host text collate "C" not null unique,
  allowed_at timestamptz not null default bren.now()
);
alter table bren.frame_hosts enable row level security;

create view public.admin_frame_hosts with (security_invoker) as
select id, host, allowed_at from bren.frame_hosts;

grant select on bren.frame_hosts, public.admin_frame_hosts to authenticated;
create policy "Admins read frame hosts" on bren.frame_hosts for select to authenticated using ((select bren.is_admin()));

-- 175_proxy/allow_frame_host.sql

-- Allowing a host again changes nothing. A name ends in letters, which rules out any way of writing an IP address.
create function bren.allow_frame_host(p_host text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_host text := lower(trim(coalesce(p_host, '')));
begin
  if length(v_host) > 253
    or v_host collate "C" !~ '^(\*\.)?([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]$' then
    perform bren.reject('bad_host',
      'Give a host''s name, such as frames.example.org or *.example.org, with no port. An IP address cannot be allowed.');
  end if;

  insert into bren.frame_hosts (host) values (v_host) on conflict (host) do nothing;
  if found then
    perform bren.log_admin_act(v_admin_id, 'allow_frame_host', jsonb_build_object('host', v_host));
  end if;
end $$;

create function public.allow_frame_host(host text) returns void
language sql set search_path = '' as $$ select bren.allow_frame_host(host) $$;

grant execute on function bren.allow_frame_host, public.allow_frame_host to authenticated;

-- 175_proxy/is_frame_host.sql

create function bren.is_frame_host(p_host text) returns boolean
language sql stable set search_path = '' as $$
  select exists (
    select from bren.frame_hosts
    where host = p_host or (starts_with(host, '*.') and right(p_host, length(host) - 1) = substr(host, 2))
  )
$$;

-- 175_proxy/remove_frame_host.sql

create function bren.remove_frame_host(p_host text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  delete from bren.frame_hosts where host = p_host;
  if not found then
    perform bren.reject('unknown_host', 'That host is not on the list.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'remove_frame_host', jsonb_build_object('host', p_host));
end $$;

create function public.remove_frame_host(host text) returns void
language sql set search_path = '' as $$ select bren.remove_frame_host(host) $$;

grant execute on function bren.remove_frame_host, public.remove_frame_host to authenticated;

-- 180_claims/00_grants.sql

-- Tokens promised to a wallet outright. The next epoch adds each to that wallet's leaf.
create table bren.airdrop_grants (
  id bigint primary key generated always as identity,
  key text not null unique,
  wallet bren.address not null,
  amount numeric(78, 0) not null constraint a_grant_is_positive check (amount > 0),
  reason text not null,
  created_at timestamptz not null default bren.now()
);
alter table bren.airdrop_grants enable row level security;

grant select on bren.airdrop_grants to authenticated;
create policy "Admins read airdrop grants" on bren.airdrop_grants for select to authenticated
using ((select bren.is_admin()));

-- 180_claims/01_tables.sql

-- The contract that members claim from, and what the worker last saw of it. Empty until one is deployed.
create table bren.distributor (
  is_the_only_row boolean primary key default true constraint there_is_one_distributor check (is_the_only_row),
  chain_id bigint not null,
  address bren.address not null,
  deployed_block bigint not null,
  publisher bren.address not null,
  token_address bren.address not null,
  decimals integer not null,
  symbol text not null,
  -- What the next epoch pays for a point, in the smallest unit. Null until an admin sets it.
  rate numeric(78, 0) constraint the_rate_is_positive check (rate > 0),
  total_claimed numeric(78, 0) not null default 0,
  read_at timestamptz,
  -- Why a root is not reaching the chain, for admins to read.
  problem text,
  -- Whose turn it is to work. This only saves work: every step is safe to run twice at once.
  lease uuid,
  busy_until timestamptz not null default '-infinity'
);
alter table bren.distributor enable row level security;

create table bren.epochs (
  number integer primary key,
  status text not null default 'assigning'
    constraint status_is_known check (status in ('assigning', 'hashing', 'sending', 'published', 'revoked')),
  rate numeric(78, 0) not null,
  -- The time of the preview that the admin agreed to. What came later waits for the next epoch.
  as_of timestamptz not null,
  -- Members up to this id have had their points assigned.
  assigned_through bigint not null default 0,
  -- What this epoch adds.
  points bigint not null default 0,
  added numeric(78, 0) not null default 0,
  -- The whole tree, with all earlier epochs in it.
  wallets integer not null,
  total numeric(78, 0) not null,
  root text,
  -- The transaction last signed for the root: an Attempt of shared/claims/work.ts.
  attempt jsonb,
  attempted_at timestamptz,
  transaction_hash text,
  created_at timestamptz not null default bren.now(),
  published_at timestamptz,
  constraint a_finished_tree_has_a_root check ((root is null) = (status in ('assigning', 'hashing')))
);
create unique index one_epoch_is_made_at_a_time on bren.epochs ((true))
where status in ('assigning', 'hashing', 'sending');
alter table bren.epochs enable row level security;

alter table bren.airdrop_grants add column epoch integer references bren.epochs;
create index on bren.airdrop_grants (epoch, id);

-- What the admin confirmed, and the epoch has yet to assign. It takes nothing else, however long that lasts.
create table bren.confirmed_points (member_id bigint primary key, points bigint not null);
alter table bren.confirmed_points enable row level security;

create table bren.confirmed_grants (grant_id bigint primary key);
alter table bren.confirmed_grants enable row level security;

-- Points that became a wallet's for good. Like the ledger, it names the member as they were then.
create table bren.point_assignments (
  epoch integer not null references bren.epochs,
  member_id bigint not null references bren.members,
  wallet bren.address not null,
  points bigint not null constraint an_assignment_is_positive check (points > 0),
  primary key (member_id, epoch)
);
create index on bren.point_assignments (epoch);
alter table bren.point_assignments enable row level security;
create trigger append_only before update or delete or truncate on bren.point_assignments
for each statement execute function bren.forbid_change();

create table bren.claimants (
  member_id bigint primary key references bren.members,
  -- The running total of their assignments. Above the points that they hold, the excess is a debt.
  assigned bigint not null default 0,
  -- It counts only while it is one of their wallets.
  chosen_wallet bren.address
);
alter table bren.claimants enable row level security;

-- A wallet keeps its place in every later tree. Places count from 0, with no gaps.
create table bren.leaf_places (
  wallet bren.address collate "C" primary key,
  place integer not null unique
);
alter table bren.leaf_places enable row level security;

-- All that a wallet has earned, from this epoch until its next row. An unchanged leaf costs no row.
create table bren.leaves (
  place integer not null,
  epoch integer not null references bren.epochs,
  total numeric(78, 0) not null constraint a_leaf_fits_the_contract check (total > 0 and total < 2::numeric ^ 256),
  primary key (place, epoch)
);
create index on bren.leaves (epoch);
alter table bren.leaves enable row level security;

-- A tree's hashes, 1,024 to a page. The root is node 1 and node n has the children 2n and 2n + 1, so
-- page p is made from pages 2p and 2p + 1. Of w wallets, the one at place i is node 2w - 1 - i.
create table bren.tree_pages (
  epoch integer not null references bren.epochs,
  page integer not null,
  hashes bytea not null,
  primary key (epoch, page)
);
-- Uncompressed, so that one hash can be read without the rest of its page.
alter table bren.tree_pages alter column hashes set storage external;
alter table bren.tree_pages enable row level security;

grant select on bren.epochs to authenticated;
create policy "Admins read epochs" on bren.epochs for select to authenticated using ((select bren.is_admin()));

-- 180_claims/10_rules/00_wallets.sql

-- The addresses that a member has shown to be theirs: linked wallets, then those verified on Farcaster.
create view bren.member_wallets with (security_invoker) as
select * from (
  select member_id, external_id as wallet, 0::bigint as verified_place, linked_at, id as identity_id
  from bren.identities where platform = 'wallet'
  union all
  select member_id, verified.address collate "C", verified.place, null, id
  from bren.farcaster_profiles
  join bren.identities on identities.id = identity_id
  cross join unnest(verified_addresses) with ordinality as verified (address, place)
) as wallets
where wallet <> '0x0000000000000000000000000000000000000000';

-- Where each member's next points go.
create view bren.receiving_wallets with (security_invoker) as
select distinct on (member_id) member_id, wallet
from bren.member_wallets left join bren.claimants using (member_id)
order by member_id, wallet is distinct from chosen_wallet, verified_place, linked_at, identity_id;

-- 180_claims/10_rules/add_to_leaves.sql

-- Null before the wallet's first epoch.
create function bren.leaf_total(p_place integer, p_epoch integer) returns numeric
language plpgsql stable set search_path = '' set enable_seqscan = off as $$
begin
  return (select total from bren.leaves where place = p_place and epoch <= p_epoch order by epoch desc limit 1);
end $$;

-- The only writer of leaves, and it only adds. The caller has locked the epoch.
create function bren.add_to_leaves(p_epoch integer, p_wallets text[], p_amounts numeric[]) returns void
language plpgsql set search_path = '' set enable_seqscan = off set jit = off as $$
declare
  v_wallets integer := (select wallets from bren.epochs where number = p_epoch);
  v_amount numeric := (select coalesce(sum(amount), 0) from unnest(p_amounts) as amount);
  v_newcomers integer;
begin
  insert into bren.leaf_places (wallet, place)
  select wallet, v_wallets + row_number() over (order by wallet) - 1
  from (select distinct unnest(p_wallets) collate "C" as wallet) as paid
  where (select place from bren.leaf_places where leaf_places.wallet = paid.wallet) is null;
  get diagnostics v_newcomers = row_count;

  with paid as materialized (
    select (select place from bren.leaf_places where leaf_places.wallet = paid.wallet) as place, sum(amount) as amount
    from unnest(p_wallets, p_amounts) as paid (wallet, amount) group by wallet
  )
  insert into bren.leaves (place, epoch, total)
  select place, p_epoch, amount + coalesce(bren.leaf_total(place, p_epoch), 0) from paid
  on conflict (place, epoch) do update set total = excluded.total;

  update bren.epochs set wallets = wallets + v_newcomers, added = added + v_amount, total = total + v_amount
  where number = p_epoch;
end $$;

-- 180_claims/10_rules/assign_epoch.sql

-- One step of the epoch that is being assigned: the next p_limit members, or else that many grants, or
-- else the move to hashing. A step is short, since a link waits for it and tips wait for a link.
create function bren.assign_epoch(p_limit integer) returns void
language plpgsql set search_path = '' set plan_cache_mode = force_custom_plan as $$
declare
  v_epoch bren.epochs;
  v_last_id bigint;
  v_points bigint;
  v_wallets text[];
  v_amounts numeric[];
begin
  perform bren.pin_membership();
  select * into v_epoch from bren.epochs where status = 'assigning' for no key update;
  if not found then
    return;
  end if;

  select max(id) into v_last_id
  from (select id from bren.members where id > v_epoch.assigned_through order by id limit p_limit) as batch;
  if v_last_id is not null then
    with confirmed as (
      delete from bren.confirmed_points where member_id > v_epoch.assigned_through and member_id <= v_last_id returning *
    ), assigned as (
      insert into bren.point_assignments (epoch, member_id, wallet, points)
      select v_epoch.number, member_id, wallet, least(due, confirmed.points)
      from bren.unassigned_points(v_epoch.as_of, v_epoch.assigned_through + 1, v_last_id) join confirmed using (member_id)
      where due > 0 and wallet is not null and not is_blocked
      returning *
    ), counted as (
      insert into bren.claimants (member_id, assigned) select member_id, points from assigned
      on conflict (member_id) do update set assigned = claimants.assigned + excluded.assigned
    )
    select coalesce(sum(points), 0), array_agg(wallet::text), array_agg(points * v_epoch.rate)
    into v_points, v_wallets, v_amounts from assigned;
    update bren.epochs set assigned_through = v_last_id, points = points + v_points where number = v_epoch.number;
  else
    with confirmed as (
      delete from bren.confirmed_grants
      where grant_id = any (array(select grant_id from bren.confirmed_grants order by 1 limit p_limit)) returning *
    ), taken as (
      update bren.airdrop_grants set epoch = v_epoch.number where id = any (array(select grant_id from confirmed)) returning *
    )
    select array_agg(wallet::text), array_agg(amount) into v_wallets, v_amounts from taken;
  end if;

  if v_wallets is not null then
    perform bren.add_to_leaves(v_epoch.number, v_wallets, v_amounts);
  elsif v_last_id is null and v_epoch.added > 0 then
    update bren.epochs set status = 'hashing' where number = v_epoch.number;
  elsif v_last_id is null then
    -- All that was previewed has been taken back since.
    delete from bren.epochs where number = v_epoch.number;
  end if;
end $$;

-- 180_claims/10_rules/assigned_wallets.sql

-- The wallets that a member's points have gone to, also before a link.
create function bren.assigned_wallets(p_member_id bigint) returns setof text
language sql stable set search_path = '' as $$
  with recursive selves (id) as (
    select p_member_id union all select members.id from bren.members join selves on merged_into = selves.id
  )
  select distinct wallet::text from bren.point_assignments where member_id = any (array(select id from selves))
$$;

-- 180_claims/10_rules/confirm_dues.sql

-- Notes what an epoch may take, and returns what that is worth. The caller has locked the
-- distributor and pinned membership.
create function bren.confirm_dues(p_as_of timestamptz, p_rate numeric) returns numeric
language plpgsql set search_path = '' as $$
declare
  v_points numeric;
  v_granted numeric;
begin
  -- A link can leave a row behind, under a member whose turn had passed.
  delete from bren.confirmed_points where points > 0;
  with confirmed as (
    insert into bren.confirmed_points (member_id, points)
    select member_id, due from bren.unassigned_points(p_as_of, 0, (select max(id) from bren.members))
    where due > 0 and wallet is not null and not is_blocked
    returning points
  )
  select coalesce(sum(points), 0) into v_points from confirmed;

  with waiting as (
    select id, amount from bren.airdrop_grants where epoch is null and created_at <= p_as_of
  ), confirmed as (
    insert into bren.confirmed_grants (grant_id) select id from waiting
  )
  select coalesce(sum(amount), 0) into v_granted from waiting;
  return v_points * p_rate + v_granted;
end $$;

-- 180_claims/10_rules/merge_claimants.sql

-- What was assigned or confirmed follows the points, so a link makes none of them due again.
create function bren.merge_claimants(p_heir bigint, p_absorbed bigint) returns void
language plpgsql set search_path = '' as $$
begin
  with moved as (delete from bren.claimants where member_id = p_absorbed returning *)
  insert into bren.claimants (member_id, assigned, chosen_wallet) select p_heir, assigned, chosen_wallet from moved
  on conflict (member_id) do update
  set assigned = claimants.assigned + excluded.assigned,
    chosen_wallet = coalesce(claimants.chosen_wallet, excluded.chosen_wallet);

  with moved as (delete from bren.confirmed_points where member_id = p_absorbed returning *)
  insert into bren.confirmed_points (member_id, points) select p_heir, points from moved
  on conflict (member_id) do update set points = confirmed_points.points + excluded.points;
end $$;

-- 180_claims/10_rules/register_distributor.sql

-- Why the present distributor must stay, or null.
create function bren.distributor_change_obstacle() returns text
language sql stable set search_path = '' as $$
  select format(
    'Epochs have been published to the distributor at %s on chain %s. Only it knows what has been claimed, '
    'so another would pay everything again.', address, chain_id)
  from bren.distributor where exists (select from bren.epochs)
$$;

-- Names the contract that mints the present token.
create function bren.register_distributor(p_address text, p_deployed_block bigint, p_publisher text) returns void
language plpgsql set search_path = '' as $$
begin
  perform from bren.distributor for update;
  if bren.distributor_change_obstacle() is not null then
    perform bren.reject('distributor_in_use', bren.distributor_change_obstacle());
  end if;
  delete from bren.distributor where is_the_only_row;
  insert into bren.distributor (chain_id, address, deployed_block, publisher, token_address, decimals, symbol)
  select chain_id, lower(p_address), p_deployed_block, lower(p_publisher), address, decimals, symbol from bren.token;
  if not found then
    perform bren.reject('no_token', 'No token is configured yet, so there is nothing to distribute.');
  end if;
end $$;

-- 180_claims/10_rules/unassigned_points.sql

-- The rule of claims, for the members in a range of ids. A member's points less all that were ever
-- assigned for them, to any wallet, are either due or a debt. `recent` points wait: those that came
-- after p_as_of, and tips that could then still be undone. A caller that writes has pinned membership.
create function bren.unassigned_points(p_as_of timestamptz, p_first_id bigint, p_last_id bigint)
returns table (member_id bigint, wallet text, is_blocked boolean, due bigint, recent bigint, debt bigint)
language plpgsql stable set search_path = '' set plan_cache_mode = force_custom_plan set jit = off as $$
#variable_conflict use_column
declare
  -- Ids rise with time, so these read only the newest rows.
  v_last_tip_id bigint := coalesce((
    select id from bren.tips where recorded_at <= p_as_of - interval '5 minutes' order by id desc limit 1), 0);
  v_last_award_id bigint := coalesce((select id from bren.awards where recorded_at <= p_as_of order by id desc limit 1), 0);
  v_last_entry_id bigint := coalesce((select id from bren.ledger where recorded_at <= p_as_of order by id desc limit 1), 0);
begin
  return query
  with parts (member_id, points, recent) as (
    select member_id, points, 0 from bren.totals
    where member_id between p_first_id and p_last_id and side = 'received'
    union all
    select member_id, -assigned, 0 from bren.claimants where member_id between p_first_id and p_last_id
    union all
    select recipient_id, 0, amount from bren.tips
    where id > v_last_tip_id and status = 'paid' and recipient_id between p_first_id and p_last_id
    union all
    -- An older tip that was held, and has found its owner since.
    select recipient_id, 0, tips.amount from bren.ledger join bren.tips on tips.id = tip_id
    where ledger.id > v_last_entry_id and kind = 'release'
      and tips.id <= v_last_tip_id and status = 'paid' and recipient_id between p_first_id and p_last_id
    union all
    select member_id, 0, amount from bren.awards
    where id > v_last_award_id and amount > 0 and member_id between p_first_id and p_last_id
  ), balances as (
    select member_id, sum(points)::bigint as balance, sum(recent)::bigint as recent
    from parts group by member_id having sum(points) <> 0
  )
  select member_id, wallet collate "default",
    member_id in (select id from bren.members where blocked and id between p_first_id and p_last_id),
    greatest(0, balance - recent), greatest(0, least(balance, recent)), greatest(0, -balance)
  from balances
  left join (select * from bren.receiving_wallets where member_id between p_first_id and p_last_id) as wallets
    using (member_id);
end $$;

-- 180_claims/20_tree/00_reading.sql

-- The wallets from one place to another, as an epoch has them.
create function bren.leaves_between(p_epoch integer, p_first integer, p_last integer)
returns table (place integer, wallet text, total text)
language sql stable set search_path = '' set enable_seqscan = off set jit = off as $$
  select place, wallet::text collate "default", total::text
  from bren.leaf_places
  cross join lateral (
    select total from bren.leaves where leaves.place = leaf_places.place and epoch <= p_epoch order by epoch desc limit 1
  ) as leaf
  where place between p_first and p_last
$$;

create function bren.tree_node(p_epoch integer, p_node integer) returns text
language sql stable set search_path = '' as $$
  select '0x' || encode(substr(hashes, p_node % 1024 * 32 + 1, 32), 'hex')
  from bren.tree_pages where epoch = p_epoch and page = p_node / 1024
$$;

create function bren.last_tree_page(p_wallets integer) returns integer
language sql immutable set search_path = '' as $$ select (2 * p_wallets - 1) / 1024 $$;

-- 180_claims/20_tree/building.sql

-- What it takes to hash the next page, from the last down to the root's: a PageInput of
-- shared/claims/tree.ts. Postgres has no Keccak, so the worker does the hashing.
create function bren.next_tree_page() returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object(
    'epoch', number, 'page', next.page, 'wallets', wallets,
    'leaves', (
      select coalesce(jsonb_agg(jsonb_build_array(wallet, total) order by place desc), '[]')
      from bren.leaves_between(number, 2 * wallets - (next.page + 1) * 1024, 2 * wallets - 1 - next.page * 1024)),
    'children', (
      select '0x' || coalesce(encode(string_agg(hashes, '' order by page), 'hex'), '')
      from bren.tree_pages where epoch = number and page in (2 * next.page, 2 * next.page + 1)))
  from bren.epochs
  cross join lateral (
    select coalesce(min(page) - 1, bren.last_tree_page(wallets)) as page from bren.tree_pages where epoch = number
  ) as next
  where status = 'hashing'
$$;

-- A page depends on nothing that can still change, so a second worker's copy is the same, and is dropped.
create function bren.save_tree_page(p_epoch integer, p_page integer, p_hashes text) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.tree_pages (epoch, page, hashes) values (p_epoch, p_page, decode(substr(p_hashes, 3), 'hex'))
  on conflict do nothing;
  if found and p_page = 0 then
    update bren.epochs set status = 'sending', root = bren.tree_node(p_epoch, 1) where number = p_epoch;
  end if;
end $$;

-- 180_claims/20_tree/claim_proof.sql

create function bren.distributor_json() returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object(
    'chainId', chain_id, 'address', address,
    'explorerUrl', (select explorer_url from bren.token where token.chain_id = distributor.chain_id),
    'token', jsonb_build_object('address', token_address, 'symbol', symbol, 'decimals', decimals))
  from bren.distributor
$$;

-- A wallet's leaf in the newest epoch that is on chain, if it has one. Null with no distributor.
create function bren.claim_proof(p_wallet text) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('distributor', bren.distributor_json(), 'leaf', (
    select jsonb_build_object(
      'epoch', number, 'root', root, 'total', bren.leaf_total(place, number)::text,
      'proof', array(
        select bren.tree_node(number, (node >> level) # 1) from generate_series(0, 30) as level
        where node >> level > 1 order by level))
    from (select * from bren.epochs where status = 'published' order by number desc limit 1) as epoch
    join bren.leaf_places on wallet = p_wallet and place < wallets
    cross join lateral (select 2 * wallets - 1 - place as node) as leaf))
  from bren.distributor
$$;

-- 180_claims/20_tree/download.sql

-- The newest epochs that are on chain, numbered below p_before.
create function bren.published_epochs(p_before bigint, p_limit integer) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('distributor', bren.distributor_json(), 'epochs', array(
    select jsonb_build_object(
      'number', number, 'root', root, 'wallets', wallets, 'total', total::text, 'rate', rate::text,
      'transactionHash', transaction_hash, 'publishedAt', bren.iso_time(published_at))
    from bren.epochs where status = 'published' and (p_before is null or number < p_before)
    order by number desc limit p_limit))
$$;

-- These two write the items of a tree's file, so that the function which streams it only passes text on.
create function bren.tree_hashes_text(p_epoch integer, p_first_page integer, p_last_page integer) returns text
language sql stable set search_path = '' as $$
  select string_agg('"0x' || encode(substr(hashes, slot * 32 + 1, 32), 'hex') || '"', e',\n' order by page, slot)
  from bren.tree_pages, generate_series((page = 0)::integer, length(hashes) / 32 - 1) as slot
  where epoch = p_epoch and page between p_first_page and p_last_page
$$;

create function bren.tree_values_text(p_epoch integer, p_first integer, p_last integer) returns text
language sql stable set search_path = '' as $$
  select string_agg(
    format('{"value":["%s","%s"],"treeIndex":%s}', wallet, leaf.total, 2 * wallets - 2 - place), e',\n' order by place)
  from bren.epochs, bren.leaves_between(p_epoch, p_first, p_last) as leaf where number = p_epoch
$$;

-- 180_claims/30_worker/reports.sql

create function bren.record_root_attempt(p_epoch integer, p_attempt jsonb) returns void
language sql set search_path = '' as $$
  update bren.epochs set attempt = p_attempt, attempted_at = bren.now() where number = p_epoch
$$;

-- What the contract itself says of the root, in a confirmed block: 'published' or 'revoked'.
create function bren.settle_epoch(p_epoch integer, p_status text, p_transaction_hash text) returns void
language sql set search_path = '' as $$
  update bren.epochs
  set status = p_status, transaction_hash = coalesce(p_transaction_hash, transaction_hash),
    published_at = coalesce(published_at, bren.now())
  where number = p_epoch and status in ('sending', 'published')
$$;

-- p_total_claimed is null if the chain could not be read.
create function bren.report_distributor(p_total_claimed text, p_problem text) returns void
language sql set search_path = '' as $$
  update bren.distributor
  set problem = p_problem, total_claimed = coalesce(p_total_claimed::numeric, total_claimed),
    read_at = case when p_total_claimed is null then read_at else bren.now() end
  where is_the_only_row
$$;

-- 180_claims/30_worker/turns.sql

-- Takes or renews the turn, and gives a Work of shared/claims/work.ts. Null with no distributor, and
-- while another worker has the turn, which one that dies loses after 30 seconds.
create function bren.take_claims_turn(p_lease uuid) returns jsonb
language plpgsql set search_path = '' as $$
begin
  update bren.distributor set lease = p_lease, busy_until = bren.now() + interval '30 seconds'
  where lease = p_lease or busy_until <= bren.now();
  if not found then
    return null;
  end if;
  return (
    select jsonb_build_object(
      'distributor', bren.distributor_json(), 'deployedBlock', deployed_block,
      'confirmations', confirmations, 'maxFeePerGas', max_fee_per_gas::text,
      'epoch', (
        select jsonb_build_object(
          'number', number, 'status', status, 'root', root, 'total', total::text, 'attempt', attempt,
          'attemptedSecondsAgo', extract(epoch from bren.now() - attempted_at))
        from bren.epochs where status <> 'revoked' order by number desc limit 1))
    from bren.distributor, bren.token);
end $$;

-- Never fails its caller: cron finds whatever is missed.
create function bren.summon_claims_worker() returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.call_function('worker/claims');
exception when others then
  raise warning 'The epoch waits for cron: %', sqlerrm;
end $$;

-- Gives up the turn. A fresh call, with CPU of its own, takes over any tree that is still being built.
create function bren.end_claims_turn(p_lease uuid, p_hand_over boolean) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.distributor set lease = null, busy_until = '-infinity' where lease = p_lease;
  if found and (p_hand_over or exists (select from bren.epochs where status in ('assigning', 'hashing'))) then
    perform bren.summon_claims_worker();
  end if;
end $$;

-- Also has the newest root looked at now and then, in case the chain has lost it.
create function bren.advance_claims() returns bigint
language plpgsql set search_path = '' as $$
begin
  perform from bren.distributor
  where busy_until <= bren.now() and exists (select from bren.epochs where status <> 'revoked') and (
    exists (select from bren.epochs where status in ('assigning', 'hashing', 'sending'))
    or problem is not null or read_at is null or read_at < bren.now() - interval '15 minutes');
  if not found then
    return 0;
  end if;
  perform bren.call_function('worker/claims');
  return 1;
end $$;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('advance_claims', '* * * * *', '5 minutes', 'Call the worker while an epoch is being published');

-- 180_claims/40_admin/00_claims_obstacle.sql

-- Why no epoch can be made with the present token, or null.
create function bren.claims_obstacle() returns text
language sql stable set search_path = '' as $$
  select case
    when token.address is null then 'No token is configured yet. Run "bren setup" to deploy one with its distributor.'
    when distributor.address is null then format(
      'No distributor can mint %s yet. Run "bren setup" to deploy one. Claims mint new tokens, so a token '
      'that Bren may not mint can pay for codes, but not for points.', token.symbol)
    when (distributor.chain_id, token_address) <> (token.chain_id, token.address) then format(
      'The distributor mints %s at %s, which is no longer the community''s token. What was published can '
      'still be claimed, but no epoch can be added.', distributor.symbol, token_address)
  end
  from (values (true)) as one left join bren.token on true left join bren.distributor on true
$$;

-- 180_claims/40_admin/00_epoch_preview.sql

-- What an epoch would add, and what it would leave for later.
create function bren.epoch_preview(p_as_of timestamptz, p_rate numeric) returns jsonb
language sql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
  with members as materialized (
    select *, wallet is not null and not is_blocked as is_paid
    from bren.unassigned_points(p_as_of, 0, (select max(id) from bren.members))
  ), gains as materialized (
    select wallet, min(member_id) as member_id, sum(points) as points, sum(granted) as granted,
      sum(points) * p_rate + sum(granted) as amount
    from (
      select wallet collate "C", member_id, due as points, 0 as granted from members where is_paid and due > 0
      union all
      select wallet collate "C", null, 0, amount from bren.airdrop_grants where epoch is null and created_at <= p_as_of
    ) as parts group by wallet
  )
  select jsonb_build_object(
    'asOf', p_as_of, 'wallets', count(*), 'points', coalesce(sum(points), 0),
    'granted', coalesce(sum(granted), 0)::text, 'amount', coalesce(sum(amount), 0)::text,
    'largest', array(
      select jsonb_build_object(
        'wallet', wallet, 'memberId', member_id, 'name', bren.member_name(member_id), 'points', points,
        'granted', granted::text, 'amount', amount::text)
      from (select * from gains order by amount desc, wallet limit 10) as largest order by amount desc, wallet),
    'waiting', (
      select jsonb_build_object(
        'noWallet', coalesce(sum(due) filter (where wallet is null and not is_blocked), 0),
        'blocked', coalesce(sum(due) filter (where is_blocked), 0),
        'recent', coalesce(sum(recent), 0), 'debt', coalesce(sum(debt), 0))
      from members))
  from gains
$$;

-- 180_claims/40_admin/claims_overview.sql

-- The dashboard's page: the epoch that is under way, or else a preview of the next.
create function bren.claims_overview() returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_obstacle text;
  v_progress jsonb;
begin
  perform bren.require_admin_to_read();
  v_obstacle := bren.claims_obstacle();
  select jsonb_build_object('number', number, 'status', status, 'fraction', case status
    when 'assigning' then least(1, assigned_through::real / (select max(id) from bren.members))
    else (select count(*) from bren.tree_pages where epoch = number)::real / (bren.last_tree_page(wallets) + 1) end)
  into v_progress from bren.epochs where status in ('assigning', 'hashing', 'sending');

  return jsonb_build_object('obstacle', v_obstacle, 'progress', v_progress, 'claims', (
    select jsonb_build_object(
      'distributor', bren.distributor_json(), 'publisher', publisher, 'rate', rate::text, 'problem', problem,
      'claimed', total_claimed::text, 'readAt', read_at,
      'published', (select coalesce(max(total), 0)::text from bren.epochs where status = 'published'),
      'preview', case when rate is not null and v_obstacle is null and v_progress is null
        then bren.epoch_preview(bren.now(), rate) end)
    from bren.distributor));
end $$;

create function public.claims_overview() returns jsonb
language sql set search_path = '' as $$ select bren.claims_overview() $$;

grant execute on function bren.claims_overview, public.claims_overview to authenticated;

-- 180_claims/40_admin/publish_epoch.sql

-- Starts the epoch that a preview showed, given that preview's time, rate and amount, and returns its
-- number. It may have shrunk since, as after a void, but not grown. The worker does the rest.
create function bren.publish_epoch(p_as_of timestamptz, p_rate text, p_amount text) returns integer
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_rate numeric;
  v_last bren.epochs;
  v_amount numeric;
  v_number integer;
begin
  select rate into v_rate from bren.distributor for update;
  select * into v_last from bren.epochs order by number desc limit 1;
  if bren.claims_obstacle() is not null then
    perform bren.reject('claims_unavailable', bren.claims_obstacle());
  elsif v_rate is null then
    perform bren.reject('no_rate', 'Set what a point is worth first.');
  elsif v_last.status in ('assigning', 'hashing', 'sending') then
    perform bren.reject('epoch_under_way', format('Epoch %s is still being published.', v_last.number));
  elsif (isfinite(p_as_of) and p_as_of <= bren.now() and p_amount ~ '^[0-9]{1,78}$') is not true then
    perform bren.reject('bad_preview', 'Publishing needs the time, rate and amount of a preview.');
  end if;

  v_amount := bren.confirm_dues(p_as_of, v_rate);
  if p_rate is distinct from v_rate::text or p_as_of < v_last.created_at or v_amount > p_amount::numeric then
    perform bren.reject('stale_preview', 'The epoch has changed since this preview. Look at it again, then publish.');
  elsif v_amount = 0 then
    perform bren.reject('nothing_to_publish', 'No wallet has anything new to claim.');
  end if;

  insert into bren.epochs (number, rate, as_of, wallets, total)
  values (coalesce(v_last.number, 0) + 1, v_rate, p_as_of, coalesce(v_last.wallets, 0), coalesce(v_last.total, 0))
  returning number into v_number;
  perform bren.log_admin_act(v_admin_id, 'publish_epoch',
    jsonb_build_object('epoch', v_number, 'rate', p_rate, 'amount', v_amount::text) || bren.token_units());
  perform bren.summon_claims_worker();
  return v_number;
end $$;

-- The time is text, so that no client rounds it to milliseconds.
create function public.publish_epoch(as_of text, rate text, amount text) returns integer
language sql set search_path = '' as $$ select bren.publish_epoch(as_of::timestamptz, rate, amount) $$;

grant execute on function bren.publish_epoch, public.publish_epoch to authenticated;

-- 180_claims/40_admin/set_claim_rate.sql

-- What later epochs pay for a point, in the token's smallest unit. Assigned points keep their worth.
create function bren.set_claim_rate(p_rate text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  if (p_rate ~ '^[1-9][0-9]{0,47}$') is not true then
    perform bren.reject('bad_rate', 'A rate is a whole number of the token''s smallest unit, above zero and up to 48 digits.');
  elsif bren.claims_obstacle() is not null then
    perform bren.reject('claims_unavailable', bren.claims_obstacle());
  end if;
  update bren.distributor set rate = p_rate::numeric where is_the_only_row;
  perform bren.log_admin_act(v_admin_id, 'set_claim_rate', jsonb_build_object('rate', p_rate) || bren.token_units());
end $$;

create function public.set_claim_rate(rate text) returns void
language sql set search_path = '' as $$ select bren.set_claim_rate(rate) $$;

grant execute on function bren.set_claim_rate, public.set_claim_rate to authenticated;

-- 180_claims/40_admin/views.sql

create view public.admin_epochs with (security_invoker) as
select number as id, status, rate::text, points, added::text, wallets, total::text, root, transaction_hash,
  created_at, published_at
from bren.epochs;
grant select on public.admin_epochs to authenticated;

create view public.admin_waiting_grants with (security_invoker) as
select max(airdrop_grants.id) as id, reason, count(*) as grants, sum(amount)::text as amount
from bren.airdrop_grants where epoch is null group by reason;
grant select on public.admin_waiting_grants to authenticated;

-- 180_claims/40_admin/withdraw_airdrop_grants.sql

-- Takes back the grants with this reason that no epoch has yet, and returns how many. Their keys
-- become free, so a corrected list can be imported.
create function bren.withdraw_airdrop_grants(p_reason text) returns bigint
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_grants bigint;
  v_amount numeric;
begin
  perform from bren.distributor for update;
  if exists (select from bren.epochs where status = 'assigning') then
    perform bren.reject('epoch_under_way', 'An epoch is taking in the grants just now.');
  end if;
  with withdrawn as (delete from bren.airdrop_grants where epoch is null and reason = p_reason returning amount)
  select count(*), sum(amount) into v_grants, v_amount from withdrawn;
  if v_grants = 0 then
    perform bren.reject('nothing_to_withdraw', 'No grant with that reason is waiting.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'withdraw_airdrop_grants',
    jsonb_build_object('reason', p_reason, 'grants', v_grants, 'amount', v_amount::text) || coalesce(bren.token_units(), '{}'));
  return v_grants;
end $$;

create function public.withdraw_airdrop_grants(reason text) returns bigint
language sql set search_path = '' as $$ select bren.withdraw_airdrop_grants(reason) $$;

grant execute on function bren.withdraw_airdrop_grants, public.withdraw_airdrop_grants to authenticated;

-- 180_claims/50_members/choose_claim_wallet.sql

-- Sends the caller's future points to another of their wallets. Those already assigned stay put.
create function bren.choose_claim_wallet(p_wallet text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  if not exists (select from bren.member_wallets where member_id = v_member_id and wallet = lower(p_wallet)) then
    perform bren.reject('not_linked', 'That wallet is not linked to you.');
  end if;
  insert into bren.claimants (member_id, chosen_wallet) values (v_member_id, lower(p_wallet))
  on conflict (member_id) do update set chosen_wallet = excluded.chosen_wallet;
end $$;

create function public.choose_claim_wallet(wallet text) returns void
language sql set search_path = '' as $$ select bren.choose_claim_wallet(wallet) $$;

grant execute on function bren.choose_claim_wallet, public.choose_claim_wallet to authenticated;

-- 180_claims/50_members/my_claims.sql

-- The caller's wallets, any that their points went to before, and what waits for the next epoch.
create function bren.my_claims() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  return (
    select jsonb_build_object(
      'receiving', (select wallet from bren.receiving_wallets where member_id = v_member_id),
      'wallets', array(select distinct wallet from bren.member_wallets where member_id = v_member_id order by 1),
      'formerWallets', array(
        select wallet collate "C" from bren.assigned_wallets(v_member_id) as wallet
        except select wallet from bren.member_wallets where member_id = v_member_id order by 1),
      'points', coalesce(sum(due + recent), 0), 'debt', coalesce(sum(debt), 0))
    from bren.unassigned_points(bren.now(), v_member_id, v_member_id));
end $$;

create function public.my_claims() returns jsonb
language sql set search_path = '' as $$ select bren.my_claims() $$;

grant execute on function bren.my_claims, public.my_claims to authenticated;

-- 180_claims/60_audit/00_wallet_gains.sql

-- What each epoch gave each wallet: points at that epoch's rate, and grants.
create view bren.wallet_gains with (security_invoker) as
select wallet, epoch, sum(points) as points, sum(amount) as amount
from (
  select wallet::text collate "C", epoch, assigned.points, assigned.points * rate as amount
  from bren.point_assignments as assigned join bren.epochs on number = epoch
  union all
  select wallet::text collate "C", epoch, 0, amount from bren.airdrop_grants where epoch is not null
) as gains group by wallet, epoch;

-- 180_claims/60_audit/audit_assignments.sql

-- Each member's running total must be the sum of their assignments, and within what they ever received.
create function bren.audit_assignments() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with heirs as materialized (
    select member_id, heir_id from bren.lineage where is_current and exists (select from bren.claimants)
  ), sums as (
    select member_id, sum(assigned) as assigned, sum(counted) as counted, sum(received) as received
    from (
      select coalesce(heir_id, member_id), points, 0, 0 from bren.point_assignments left join heirs using (member_id)
      union all
      select member_id, 0, assigned, 0 from bren.claimants
      union all
      select heir_id, 0, 0, amount from bren.ledger join heirs on member_id = receiver_id where amount > 0
    ) as parts (member_id, assigned, counted, received)
    group by member_id
  )
  select format('member %s', member_id), format('%s points assigned', assigned), counted::text
  from sums where assigned <> counted
  union all
  select format('member %s', member_id), format('at most %s points assigned', received), assigned::text
  from sums where assigned > received;
$$;

-- 180_claims/60_audit/audit_epochs.sql

-- Each epoch's figures must be those of its gains, and its root that of its stored tree.
create function bren.audit_epochs() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with sums as (
    select epoch, sum(points) as points, sum(amount) as amount, count(*) filter (where is_first) as newcomers
    from (select *, epoch = min(epoch) over (partition by wallet) as is_first from bren.wallet_gains) as gains
    group by epoch
  )
  select format('epoch %s', number), expected, stated
  from (
    select number,
      format('%s points and %s added, %s in all to %s wallets, root %s',
        coalesce(sums.points, 0), coalesce(amount, 0), coalesce(sum(amount) over so_far, 0),
        coalesce(sum(newcomers) over so_far, 0), bren.tree_node(number, 1)) as expected,
      format('%s points and %s added, %s in all to %s wallets, root %s', epochs.points, added, total, wallets, root) as stated
    from bren.epochs left join sums on epoch = number
    window so_far as (order by number)
  ) as compared
  where expected <> stated;
$$;

-- 180_claims/60_audit/audit_leaves.sql

-- Each leaf must be the sum of its wallet's gains so far. Gains are positive, so none has ever fallen.
create function bren.audit_leaves() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('wallet %s in epoch %s', wallet, epoch), coalesce(earned::text, 'no change'), coalesce(total::text, 'no change')
  from (select wallet, epoch, sum(amount) over (partition by wallet order by epoch) as earned from bren.wallet_gains) as gains
  full join (select wallet::text, epoch, total from bren.leaves left join bren.leaf_places using (place)) as leaves
    using (wallet, epoch)
  where earned is distinct from total;
$$;

-- 180_claims/add_airdrop_grant.sql

-- Promises tokens, in the smallest unit, to a wallet. Returns false when the key has already made
-- this grant. The caller authorises the act and logs it.
create function bren.add_airdrop_grant(p_wallet text, p_amount numeric, p_reason text, p_key text) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_wallet text := lower(p_wallet);
begin
  if (v_wallet ~ '^0x[0-9a-f]{40}$') is not true then
    perform bren.reject('bad_address', 'A wallet address is 0x and 40 hexadecimal digits.');
  elsif v_wallet = '0x' || repeat('0', 40) or v_wallet = (select address from bren.token) then
    perform bren.reject('bad_address', 'Tokens sent to that address would be lost.');
  -- Far below 2^256, so that no number of grants can overflow a leaf.
  elsif (p_amount = trunc(p_amount) and p_amount > 0 and p_amount < 1e54) is not true then
    perform bren.reject('bad_amount', 'An amount is a whole number of the token''s smallest unit, above zero and up to 54 digits.');
  elsif (length(btrim(p_reason)) between 1 and 500) is not true then
    perform bren.reject('bad_reason', 'A grant needs a reason of up to 500 characters.');
  elsif (length(p_key) between 1 and 500) is not true then
    perform bren.reject('bad_key', 'A grant''s key has from 1 to 500 characters.');
  end if;

  insert into bren.airdrop_grants (key, wallet, amount, reason) values (p_key, v_wallet, p_amount, btrim(p_reason))
  on conflict (key) do nothing;
  if found then
    return true;
  elsif not exists (select from bren.airdrop_grants where key = p_key and wallet = v_wallet and amount = p_amount) then
    perform bren.reject('key_in_use', 'That key already names a different grant.');
  end if;
  return false;
end $$;

-- 185_campaigns/00_tables.sql

create table bren.campaigns (
  -- For a badge, also its token id.
  id bigint primary key generated always as identity,
  slug text collate "C" not null unique,
  kind text not null constraint kind_is_known check (kind in ('story', 'gallery', 'price', 'badge', 'mint')),
  title text not null,
  description text,
  picture text,
  is_square boolean not null,
  -- What the kind needs, and what a visitor must have done: see shared/campaigns/campaign.ts.
  details jsonb not null,
  gate jsonb not null,
  is_paused boolean not null default false,
  -- Shows its pages past the gate and a pause. It claims and buys nothing.
  preview_key text not null default right(replace(gen_random_uuid()::text, '-', ''), 15),
  created_at timestamptz not null default bren.now()
);
alter table bren.campaigns enable row level security;

-- The deployed contracts/BrenBadge.sol, which the faucet may mint from.
create table bren.badge_contract (
  is_the_only_row boolean primary key default true constraint there_is_one_badge_contract check (is_the_only_row),
  chain_id bigint not null,
  address bren.address not null,
  minter bren.address not null
);
alter table bren.badge_contract enable row level security;

-- By fid and not by member, so that linking and unlinking earn no second badge.
create table bren.badge_claims (
  campaign_id bigint not null references bren.campaigns,
  fid bigint not null,
  payout_id bigint not null unique references bren.payouts,
  primary key (campaign_id, fid)
);
alter table bren.badge_claims enable row level security;

create view public.admin_campaigns with (security_invoker) as
select id, slug, kind, title, description, picture, is_square, details, gate, is_paused, preview_key, created_at, badges.*
from bren.campaigns
cross join lateral (
  select count(*)::integer as claimed, (count(*) filter (where status = 'paid'))::integer as minted,
    (count(*) filter (where status = 'failed'))::integer as failed
  from bren.badge_claims join bren.payouts on payouts.id = payout_id where campaign_id = campaigns.id
) as badges;

-- Empty unless badges can be sent: the faucet pays on the token's chain alone.
create view public.admin_badge_contract with (security_invoker) as
select chain_id, badge_contract.address::text from bren.badge_contract join bren.token using (chain_id);

grant select on bren.campaigns, bren.badge_contract, bren.badge_claims, public.admin_campaigns, public.admin_badge_contract
to authenticated;
create policy "Admins read campaigns" on bren.campaigns for select to authenticated using ((select bren.is_admin()));
create policy "Admins read the badge contract" on bren.badge_contract for select to authenticated
using ((select bren.is_admin()));
create policy "Admins read badge claims" on bren.badge_claims for select to authenticated using ((select bren.is_admin()));

-- 185_campaigns/10_input/00_fields.sql

-- One trimmed field of a campaign's form, which must match the pattern as a whole. Null if it is blank and may be.
create function bren.campaign_field(
  p_fields jsonb, p_name text, p_pattern text, p_advice text, p_is_required boolean default true
) returns text
language plpgsql set search_path = '' as $$
declare
  v_text text := nullif(btrim(p_fields ->> p_name, E' \t\r\n'), '');
begin
  if coalesce(v_text !~ ('^(?:' || p_pattern || ')$'), p_is_required) then
    perform bren.reject('bad_' || p_name, p_advice);
  end if;
  return v_text;
end $$;

create function bren.campaign_address(p_fields jsonb, p_name text, p_is_required boolean default true) returns text
language sql set search_path = '' as $$
  select lower(bren.campaign_field(
    p_fields, p_name, '0x(?!0{40})[0-9a-fA-F]{40}', 'An address is 0x and 40 hexadecimal digits, not all zero.', p_is_required));
$$;

create function bren.campaign_number(p_fields jsonb, p_name text, p_advice text, p_is_required boolean default true)
returns bigint
language sql set search_path = '' as $$
  select bren.campaign_field(p_fields, p_name, '[1-9][0-9]{0,11}', p_advice, p_is_required)::bigint;
$$;

-- Frames allow a link 256 bytes, and Mini Apps take no IP address.
create function bren.is_campaign_url(p_url text) returns boolean
language sql immutable set search_path = '' as $$
  select length(p_url) <= 250 and p_url collate "C" ~ '^https://([A-Za-z0-9-]+\.)+[A-Za-z][A-Za-z0-9-]+([/?#][!-~]*)?$';
$$;

create function bren.require_campaign_picture(p_url text, p_field text, p_which text) returns text
language plpgsql set search_path = '' as $$
begin
  if not (bren.is_campaign_url(p_url)
    or (length(p_url) <= 250 and p_url collate "C" ~ '^ipfs://[A-Za-z0-9]{46,}(/(?!\.)[A-Za-z0-9._~-]+)*$'))
  then
    perform bren.reject('bad_' || p_field, format(
      '%s must be an address such as https://example.org/one.png or ipfs://CID, of up to 250 plain characters.', p_which));
  elsif p_url ~* '\.svg([?#]|$)' then
    perform bren.reject('bad_' || p_field, format('%s is an SVG, which clients do not show. Use a PNG, JPEG or GIF.', p_which));
  end if;
  return p_url;
end $$;

-- The lines of a field that are not blank, trimmed and numbered from 1.
create function bren.campaign_lines(p_text text) returns table (line text, place bigint)
language sql immutable set search_path = '' as $$
  select found[1], place from regexp_matches(p_text, '\S(?:[^\r\n]*\S)?', 'g') with ordinality as lines (found, place);
$$;

create function bren.campaign_flag(p_fields jsonb, p_name text) returns boolean
language sql set search_path = '' as $$
  select coalesce(bren.campaign_field(p_fields, p_name, 'on|true|false', 'That must be true or false.', false)::boolean, false);
$$;

-- 185_campaigns/10_input/read_campaign_details.sql

create function bren.read_campaign_details(p_kind text, p_fields jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_chain_advice constant text := 'A chain id is a whole number above zero, such as 8453 for Base.';
begin
  case p_kind
  when 'story' then
    return bren.read_story(p_fields);
  when 'gallery' then
    return jsonb_build_object('channel', ltrim(bren.campaign_field(
      p_fields, 'channel', '/?[a-z0-9][a-z0-9-]{0,63}|(https|chain)://\S{1,240}',
      'Give the channel''s name in lower case, such as art, or its parent URL.'), '/'));
  when 'price' then
    return jsonb_build_object(
      'chain_id', bren.campaign_number(p_fields, 'chain_id', c_chain_advice),
      'dollar', bren.campaign_address(p_fields, 'dollar'),
      'eth_pool', bren.campaign_address(p_fields, 'eth_pool'),
      'btc_pool', bren.campaign_address(p_fields, 'btc_pool', false),
      'token_pool', bren.campaign_address(p_fields, 'token_pool', false));
  when 'badge' then
    return jsonb_build_object(
      'supply', bren.campaign_number(p_fields, 'supply', 'Give the most badges to hand out, as a whole number above zero.'));
  when 'mint' then
    return jsonb_build_object(
      'chain_id', bren.campaign_number(p_fields, 'chain_id', c_chain_advice),
      'contract', bren.campaign_address(p_fields, 'contract'),
      'signature', bren.campaign_field(p_fields, 'signature', '\w{1,60}\([\w\s,]{0,200}\)',
        'Write the function with its types, such as mint(address, uint256).'),
      'arguments', bren.campaign_field(p_fields, 'arguments', '.{1,250}', 'The arguments are over 250 characters.', false),
      'price', bren.campaign_field(p_fields, 'price', '(?=.*[1-9])[0-9]{1,30}(\.[0-9]{1,18})?',
        'A price is a number above zero, such as 5 or 0.001.'),
      'currency', bren.campaign_address(p_fields, 'currency', false),
      'token_id', bren.campaign_field(p_fields, 'token_id', '0|[1-9][0-9]{0,76}', 'A token id is a whole number.', false),
      'has_mint_button', bren.campaign_flag(p_fields, 'has_mint_button'));
  else
    perform bren.reject('bad_kind', 'A campaign is a story, gallery, price, badge or mint.');
    return null;
  end case;
end $$;

-- 185_campaigns/10_input/read_campaign_gate.sql

-- The cast may be left for later, since it cannot hold the campaign's link until there is one.
create function bren.read_campaign_gate(p_fields jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_fid_advice constant text := 'Give the account''s fid, which is a whole number such as 3.';
  v_hash text := lower(bren.campaign_field(p_fields, 'cast_hash', '0x[0-9a-fA-F]{40}',
    'A cast''s hash is 0x and 40 hexadecimal digits. The short one in its link is not enough.', false));
begin
  return jsonb_build_object(
    'like', bren.campaign_flag(p_fields, 'like'),
    'recast', bren.campaign_flag(p_fields, 'recast'),
    'cast_hash', v_hash,
    'cast_fid', bren.campaign_number(p_fields, 'cast_fid', c_fid_advice, v_hash is not null),
    'follow_fid', bren.campaign_number(p_fields, 'follow_fid', c_fid_advice, false));
end $$;

-- 185_campaigns/10_input/read_story.sql

-- A page is a line with a picture and then any caption, or with # and then words to draw on a card.
-- A link is a line with a label and then an address.
create function bren.read_story(p_fields jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_pages jsonb := '[]';
  v_links jsonb := '[]';
  v_line text;
  v_place bigint;
  v_parts text[];
begin
  for v_line, v_place in select * from bren.campaign_lines(p_fields ->> 'pages') limit 21 loop
    v_parts := regexp_match(v_line, '^(\S+)(?:\s+(.+))?$');
    if length(v_parts[2]) > 100 then
      perform bren.reject('bad_pages', format('The caption of page %s is over the 100 characters that fit.', v_place));
    end if;
    v_pages := v_pages || jsonb_build_object(
      'picture', case when v_parts[1] <> '#' or v_parts[2] is null then
        bren.require_campaign_picture(v_parts[1], 'pages', 'Page ' || v_place) end,
      'caption', v_parts[2]);
  end loop;
  if jsonb_array_length(v_pages) not between 1 and 20 then
    perform bren.reject('bad_pages', 'A story has from 1 to 20 pages, each on its own line.');
  end if;

  for v_line, v_place in select * from bren.campaign_lines(p_fields ->> 'links') limit 4 loop
    v_parts := regexp_match(v_line, '^(.{0,29}\S)\s+(\S+)$');
    if bren.is_campaign_url(v_parts[2]) is not true then
      perform bren.reject('bad_links', format(
        'Link %s must be a label of up to 30 characters, and then an https address of up to 250.', v_place));
    end if;
    v_links := v_links || jsonb_build_object('label', v_parts[1], 'url', v_parts[2]);
  end loop;
  if jsonb_array_length(v_links) not between 1 and 3 then
    perform bren.reject('bad_links', 'A story ends in 1 to 3 links, each on its own line.');
  end if;
  return jsonb_build_object('pages', v_pages, 'links', v_links);
end $$;

-- 185_campaigns/audit_badges.sql

-- Each claim has one payout of one badge, nothing else has one, and no campaign is over its supply.
create function bren.audit_badges() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select 'payout ' || coalesce(payout_id, payouts.id),
    coalesce('1 of badge ' || campaign_id || ' for fid ' || fid, 'no badge'),
    coalesce(amount || ' of badge ' || badge_id || ' for fid ' || badge_fid, 'no badge')
  from bren.badge_claims
  full join (select * from bren.payouts where badge_id is not null) as payouts on payouts.id = payout_id
  where (campaign_id, fid, 1) is distinct from (badge_id, badge_fid, amount)
  union all
  select 'campaign ' || slug, format('at most %s badges', details ->> 'supply'), count(*)::text
  from bren.campaigns join bren.badge_claims on campaign_id = id
  group by id having count(*) > (details ->> 'supply')::bigint;
$$;

-- 185_campaigns/claim_badge.sql

-- Where an account's badge has got to, or null if it has claimed none.
create function bren.badge_status(p_campaign_id bigint, p_fid bigint) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('status', status, 'address', payouts.address, 'url', explorer_url || '/tx/' || transaction_hash)
  from bren.badge_claims join bren.payouts on payouts.id = payout_id left join bren.token using (chain_id)
  where campaign_id = p_campaign_id and badge_claims.fid = p_fid;
$$;

-- Queues an account's one badge. Gives its status, also on a repeat, or else {refusal}.
create function bren.claim_badge(p_campaign_id bigint, p_fid bigint, p_address text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_campaign bren.campaigns;
  v_contract bren.badge_contract;
  v_status jsonb;
  v_payout_id bigint;
begin
  -- A campaign's claims go one at a time, so that its supply holds.
  select * into strict v_campaign from bren.campaigns where id = p_campaign_id and kind = 'badge' for no key update;
  v_status := bren.badge_status(p_campaign_id, p_fid);
  select * into v_contract from bren.badge_contract where chain_id = (select chain_id from bren.token);
  if v_status is not null then
    return v_status;
  elsif v_campaign.is_paused or v_contract.address is null then
    return jsonb_build_object('refusal', 'closed');
  elsif (select count(*) from bren.badge_claims where campaign_id = p_campaign_id) >= (v_campaign.details ->> 'supply')::bigint then
    return jsonb_build_object('refusal', 'none_left');
  end if;

  insert into bren.payouts (key, address, amount, chain_id, token_address, decimals, symbol, badge_id, badge_fid)
  values (format('badge:%s:%s', p_campaign_id, p_fid), lower(p_address), 1, v_contract.chain_id, v_contract.address, 0,
    'badge', p_campaign_id, p_fid)
  returning id into v_payout_id;
  insert into bren.badge_claims (campaign_id, fid, payout_id) values (p_campaign_id, p_fid, v_payout_id);
  perform bren.summon_sender();
  return bren.badge_status(p_campaign_id, p_fid);
end $$;

-- 185_campaigns/find_campaign.sql

-- A Campaign of shared/campaigns/campaign.ts, or null.
create function bren.find_campaign(p_slug text) returns jsonb
language sql stable set search_path = '' as $$
  select to_jsonb(campaigns) from bren.campaigns where slug = p_slug;
$$;

create function bren.find_badge(p_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select to_jsonb(campaigns) from bren.campaigns where id = p_id and kind = 'badge';
$$;

-- 185_campaigns/pause_campaign.sql

-- Badges that have been claimed are still sent.
create function bren.pause_campaign(p_campaign_id bigint, p_is_paused boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_slug text;
begin
  update bren.campaigns set is_paused = p_is_paused is not false where id = p_campaign_id returning slug into v_slug;
  if not found then
    perform bren.reject('unknown_campaign', 'There is no such campaign.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'pause_campaign', jsonb_build_object('campaign', v_slug, 'isPaused', p_is_paused));
end $$;

create function public.pause_campaign(campaign_id bigint, is_paused boolean) returns void
language sql set search_path = '' as $$ select bren.pause_campaign(campaign_id, is_paused) $$;

grant execute on function bren.pause_campaign, public.pause_campaign to authenticated;

-- 185_campaigns/save_campaign.sql

-- Creates a campaign from a form's fields, or with an id replaces all but its kind and its link. Returns the id.
create function bren.save_campaign(p_campaign_id bigint, p_fields jsonb) returns bigint
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_campaign bren.campaigns;
begin
  select * into v_campaign from bren.campaigns where id = p_campaign_id for no key update;
  if p_campaign_id is not null and not found then
    perform bren.reject('unknown_campaign', 'There is no such campaign.');
  end if;
  v_campaign.kind := coalesce(v_campaign.kind, p_fields ->> 'kind');
  v_campaign.title := bren.campaign_field(p_fields, 'title', '.{1,80}', 'A title has from 1 to 80 characters.');
  v_campaign.slug := coalesce(v_campaign.slug, bren.campaign_field(p_fields, 'slug', '[a-z0-9][a-z0-9-]{0,29}',
    'Use up to 30 lower-case letters, digits and dashes, such as spring-meetup.'));
  v_campaign.description := bren.campaign_field(p_fields, 'description', '.{1,200}', 'That is over 200 characters.', false);
  v_campaign.picture := bren.require_campaign_picture(nullif(btrim(p_fields ->> 'picture'), ''), 'picture', 'The picture');
  v_campaign.is_square := bren.campaign_flag(p_fields, 'is_square');
  v_campaign.details := bren.read_campaign_details(v_campaign.kind, p_fields);
  v_campaign.gate := bren.read_campaign_gate(p_fields);

  if p_campaign_id is null then
    insert into bren.campaigns (slug, kind, title, description, picture, is_square, details, gate)
    values (v_campaign.slug, v_campaign.kind, v_campaign.title, v_campaign.description, v_campaign.picture,
      v_campaign.is_square, v_campaign.details, v_campaign.gate)
    on conflict (slug) do nothing
    returning id into v_campaign.id;
    if not found then
      perform bren.reject('bad_slug', 'Another campaign has that link.');
    end if;
  elsif (v_campaign.details ->> 'supply')::bigint < (select count(*) from bren.badge_claims where campaign_id = p_campaign_id) then
    perform bren.reject('bad_supply', 'More than that have been claimed already.');
  else
    update bren.campaigns
    set title = v_campaign.title, description = v_campaign.description, picture = v_campaign.picture,
      is_square = v_campaign.is_square, details = v_campaign.details, gate = v_campaign.gate
    where id = p_campaign_id;
  end if;

  perform bren.log_admin_act(v_admin_id, 'save_campaign', jsonb_build_object(
    'campaign', v_campaign.slug, 'title', v_campaign.title, 'details', v_campaign.details, 'gate', v_campaign.gate));
  return v_campaign.id;
end $$;

create function public.save_campaign(fields jsonb, campaign_id bigint default null) returns bigint
language sql set search_path = '' as $$ select bren.save_campaign(campaign_id, fields) $$;

grant execute on function bren.save_campaign, public.save_campaign to authenticated;

-- 190_imports/10_first_bren/00_tables.sql

-- Each row of the first Bren whose fate is final. It commits with what it caused, so an import that
-- is repeated or resumed takes no row twice. A row that was refused is not here, and is tried again.
create table bren.imported_rows (
  source text collate "C" not null,
  id text collate "C" not null,
  -- A Fate of cli/first-bren/fates.ts.
  fate text not null,
  points integer not null default 0,
  -- Whom a row of people became.
  member_id bigint references bren.members,
  tip_id bigint references bren.tips,
  award_id bigint references bren.awards,
  primary key (source, id)
);
create index on bren.imported_rows (member_id) where member_id is not null;
alter table bren.imported_rows enable row level security;

-- What each import function answers for every row that it is given.
create type bren.import_verdict as (source text, id text, fate text, points integer, is_new boolean);

-- Somebody known only by name has an account whose id is "name=" and that name, until they are found.
create view bren.waiting_names with (security_invoker) as
select id as identity_id, member_id, platform, substr(external_id, length('name=') + 1) as name, handle
from bren.identities
where platform in ('telegram', 'slack') and starts_with(external_id, 'name=');

-- 190_imports/10_first_bren/05_is_impossible_date.sql

-- A row from the future would spend an allowance that has not begun. Two servers' clocks may differ a little.
create function bren.is_impossible_date(p_time timestamptz) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return (p_time between '2000-01-01Z' and bren.now() + interval '10 minutes') is not true;
end $$;

-- 190_imports/10_first_bren/05_may_join.sql

-- The first Bren linked accounts without proof, so one of its links must never open a way into a
-- member who already signs in here.
create function bren.opens_a_way_in(p_member_id bigint, p_platforms bren.platform[]) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return p_platforms && '{wallet, email, farcaster}' and exists (
    select from bren.identities join bren.sign_ins on identity_id = identities.id where member_id = p_member_id);
end $$;

create function bren.may_join_unproved(p_one bigint, p_other bigint) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return p_one = p_other or not (
    bren.opens_a_way_in(p_one, array(select platform from bren.identities where member_id = p_other))
    or bren.opens_a_way_in(p_other, array(select platform from bren.identities where member_id = p_one)));
end $$;

-- 190_imports/10_first_bren/08_import_person.sql

create type bren.imported_person as (
  source text, id text, created_at timestamptz, wallet text,
  fid text, other_fid text, farcaster_handle text, farcaster_name text, picture_url text, tier text,
  telegram_id text, telegram_handle text, telegram_name text, slack_handle text
);

-- The usable accounts of one row. If they cannot all be joined, its points follow the first.
create function bren.imported_accounts(p_person bren.imported_person)
returns table (platform bren.platform, external_id text, handle text, name text)
language sql stable set search_path = '' as $$
  select platform, external_id, handle, name from (values
    (1, bren.platform 'farcaster', substring(p_person.fid from '^[1-9][0-9]*$'),
      p_person.farcaster_handle, coalesce(p_person.farcaster_name, p_person.farcaster_handle)),
    (2, 'telegram', coalesce(
        p_person.telegram_id,
        (select external_id from bren.identities where platform = 'telegram' and handle = p_person.telegram_handle),
        'name=' || p_person.telegram_handle),
      p_person.telegram_handle, coalesce(p_person.telegram_name, p_person.telegram_handle)),
    -- With no display name, Slack is asked about the account when it is next seen.
    (3, 'slack', 'name=' || p_person.slack_handle, p_person.slack_handle, null),
    (4, 'wallet', substring(lower(p_person.wallet) from '^0x(?!0{40})[0-9a-f]{40}$'), null, null)
  ) as accounts (place, platform, external_id, handle, name)
  where external_id is not null
  order by place
$$;

-- Makes one member of a row's accounts, joining whoever has any of them already.
create function bren.import_person(p_person bren.imported_person, out member bigint, out fate text)
language plpgsql set search_path = '' as $$
declare
  v_account record;
  v_known_id bigint;
  v_identity bren.identities;
begin
  fate := 'taken';
  for v_account in select * from bren.imported_accounts(p_person) loop
    select * into v_identity from bren.identities
    where platform = v_account.platform and external_id = v_account.external_id;
    v_known_id := v_identity.member_id;

    if v_known_id is null then
      if member is null or bren.opens_a_way_in(member, array[v_account.platform]) then
        insert into bren.members (created_at) values (least(p_person.created_at, bren.now())) returning id into v_known_id;
      end if;
      insert into bren.identities (member_id, platform, external_id)
      values (coalesce(v_known_id, member), v_account.platform, v_account.external_id)
      returning * into v_identity;
    elsif fate = 'taken' then
      fate := 'joined';
    end if;

    if member is null then
      member := v_identity.member_id;
    elsif bren.may_join_unproved(member, v_identity.member_id) then
      member := bren.merge_members(member, v_identity.member_id);
    else
      fate := 'kept_apart';
    end if;

    -- Old names fill gaps only, and give way to the first message that shows a newer one.
    update bren.identities
    set display_name = v_account.name,
      handle = case when not exists (
        select from bren.identities where platform = v_account.platform and handle = v_account.handle
      ) then v_account.handle end
    where id = v_identity.id and handle is null and display_name is null and coalesce(v_account.handle, v_account.name) is not null;
    if v_account.platform = 'farcaster' then
      perform bren.import_farcaster_details(v_identity.id, p_person.picture_url, p_person.tier);
    end if;
  end loop;

  if member is null then
    insert into bren.members (created_at) values (least(p_person.created_at, bren.now())) returning id into member;
    fate := 'no_account';
  elsif fate <> 'kept_apart' and p_person.wallet is not null
    and not exists (select from bren.imported_accounts(p_person) where platform = 'wallet')
  then
    fate := 'bad_wallet';
  elsif fate <> 'kept_apart' and p_person.other_fid <> p_person.fid then
    fate := 'two_fids';
  end if;
end $$;

-- 190_imports/10_first_bren/finish_import.sql

-- Counts again the finished weeks that have imported tips, and returns what the ledger holds for
-- all imported rows, for the caller to reconcile with what it read.
create function bren.finish_import() returns bigint
language plpgsql set search_path = '' as $$
begin
  update bren.weeks set points = recount.points, tips = recount.tips, senders = recount.senders
  from (
    select date_trunc('week', day::timestamp)::date as starts_on, sum(amount) as points, count(*) as tips,
      count(distinct sender_id) as senders
    from bren.tips left join bren.imported_rows on tip_id = tips.id
    where status in ('paid', 'held')
    group by 1 having count(tip_id) > 0
  ) as recount
  where recount.starts_on = weeks.starts_on and recount.tips > weeks.tips;

  return (select coalesce(sum(amount), 0) from bren.imported_rows join bren.ledger using (tip_id) where kind = 'tip')
    + (select coalesce(sum(amount), 0) from bren.imported_rows join bren.ledger using (award_id));
end $$;

-- 190_imports/10_first_bren/import_farcaster_details.sql

-- A tier goes under the source that would have given it here, so that the same checks keep it current.
create function bren.import_farcaster_details(p_identity_id bigint, p_picture_url text, p_tier text) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.farcaster_profiles (identity_id, picture_url)
  select p_identity_id, p_picture_url where p_picture_url ~ '^https://\S+$'
  on conflict do nothing;

  -- An invitee has the smaller allowance until their invite shows that it earned the larger.
  insert into bren.tier_grants (identity_id, source, tier, is_reduced)
  select p_identity_id,
    case name when 'POWER_BADGE' then 'badge' when 'FOLLOWER' then 'follow' when 'INVITED' then 'invite' else 'admin' end,
    name, name = 'INVITED'
  from bren.tiers where name = p_tier
  on conflict do nothing;
end $$;

-- 190_imports/10_first_bren/import_invites.sql

create function bren.import_invites(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  v_invite record;
  v_fate text;
  v_inviter bren.identities;
  v_invitee bren.identities;
begin
  perform bren.lock_membership();
  for v_invite in
    select * from jsonb_to_recordset(p_rows)
      as invite (source text, id text, inviter text, invitee text, picture_url text, key text, created_at timestamptz)
  loop
    select fate into v_fate from bren.imported_rows where source = v_invite.source and id = v_invite.id;
    v_fate := coalesce(v_fate, case
      when least(v_invite.inviter::bigint, v_invite.invitee::bigint) < 1 then 'unknown_person'
      when v_invite.inviter = v_invite.invitee then 'self_invite'
      when bren.is_impossible_date(v_invite.created_at) then 'bad_date'
      when exists (
        select from bren.messages where platform = 'farcaster' and key = v_invite.key and outcome ->> 'kind' = 'invited'
      ) then 'counted_already'
    end);
    return next (v_invite.source, v_invite.id, coalesce(v_fate, 'taken'), 0, v_fate is null)::bren.import_verdict;
    continue when v_fate is not null;

    v_inviter := bren.ensure_identity('farcaster', v_invite.inviter);
    v_invitee := bren.ensure_identity('farcaster', v_invite.invitee);
    insert into bren.invites (inviter_identity_id, invitee_identity_id, day, recorded_at)
    select v_inviter.id, v_invitee.id, (v_invite.created_at at time zone time_zone)::date, v_invite.created_at
    from bren.settings;
    perform bren.import_farcaster_details(v_invitee.id, v_invite.picture_url, 'INVITED');
    update bren.tier_grants set is_reduced = false
    where identity_id = v_invitee.id and source = 'invite' and exists (
      select from bren.held_tiers join bren.invite_quotas using (tier)
      where member_id = v_inviter.member_id and not gives_reduced);

    insert into bren.messages (platform, key, outcome, recorded_at)
    select 'farcaster', v_invite.key, '{"kind": "imported"}', v_invite.created_at where v_invite.key is not null
    on conflict do nothing;
    delete from bren.waiting_casts where key = v_invite.key;
    insert into bren.imported_rows (source, id, fate) values (v_invite.source, v_invite.id, 'taken');
  end loop;
end $$;

-- 190_imports/10_first_bren/import_partners.sql

-- The partner whose events bear this label. Null for the labels of Bren's own points.
create function bren.imported_partner(p_platform text) returns bigint
language plpgsql set search_path = '' as $$
begin
  if p_platform not in ('TELEGRAM', 'SLACK', 'FARCASTER', 'ADMIN')
    and not exists (select from bren.partners where platform = p_platform)
  then
    insert into bren.partners (name, platform)
    select initcap(p_platform) || case when count(*) > 0 then ' (first Bren)' else '' end, p_platform
    from bren.partners where lower(name) = lower(p_platform);
  end if;
  return (select id from bren.partners where platform = p_platform);
end $$;

-- Keys arrive hashed. A short one is left behind, because its hash could be reversed by guessing.
create function bren.import_partner_keys(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  v_key record;
  v_fate text;
begin
  perform bren.lock_membership();
  for v_key in
    select * from jsonb_to_recordset(p_rows) as credential (
      source text, id text, platform text, hash text, length integer, last_characters text, is_active boolean,
      created_at timestamptz)
  loop
    select fate into v_fate from bren.imported_rows where source = v_key.source and id = v_key.id;
    v_fate := coalesce(v_fate, case
      when not v_key.is_active then 'inactive_key'
      when v_key.length < 20 then 'short_key'
      when bren.imported_partner(v_key.platform) is null then 'not_a_partner'
    end);
    return next (v_key.source, v_key.id, coalesce(v_fate, 'taken'), 0, v_fate is null)::bren.import_verdict;
    continue when v_fate is not null;

    insert into bren.partner_keys (partner_id, key_hash, last_characters, created_at)
    values (bren.imported_partner(v_key.platform), decode(v_key.hash, 'hex'), v_key.last_characters, v_key.created_at)
    on conflict do nothing;
    insert into bren.imported_rows (source, id, fate) values (v_key.source, v_key.id, 'taken');
  end loop;
end $$;

-- 190_imports/10_first_bren/import_people.sql

-- Like every batch of an import it keeps all other writers out, which stands in for a lock on each
-- account and member. Tips that arrive meanwhile wait for the one batch.
create function bren.import_people(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  v_person bren.imported_person;
  v_row bren.imported_rows;
  v_is_new boolean;
begin
  perform bren.lock_membership();
  for v_person in select * from jsonb_populate_recordset(null::bren.imported_person, p_rows) loop
    select * into v_row from bren.imported_rows where source = v_person.source and id = v_person.id;
    v_is_new := not found;
    if v_is_new then
      select member, fate into v_row.member_id, v_row.fate from bren.import_person(v_person);
      insert into bren.imported_rows (source, id, fate, member_id)
      values (v_person.source, v_person.id, v_row.fate, v_row.member_id);
    end if;
    return next (v_person.source, v_person.id, v_row.fate, 0, v_is_new)::bren.import_verdict;
  end loop;
end $$;

-- 190_imports/10_first_bren/import_point_events.sql

-- Enters each event as an award. The caller leaves out the events that only echo a tip.
create function bren.import_point_events(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  v_time_zone text := (select time_zone from bren.settings);
begin
  perform bren.lock_membership();
  perform bren.imported_partner(platform)
  from (select distinct platform from jsonb_to_recordset(p_rows) as event (platform text)) as labels;

  return query
  with judged as materialized (
    select event.*, person.member_id, partners.id as partner_id, partners.name as partner,
      earlier.fate is null as is_new, coalesce(earlier.points, event.amount) as points,
      coalesce(earlier.fate, case
        when person.member_id is null then 'unknown_person'
        when event.amount <= 0 then 'bad_amount'
        when bren.is_impossible_date(created_at) then 'bad_date'
        else 'taken'
      end) as fate
    from rows from (jsonb_to_recordset(p_rows) as (
      source text, id text, recipient text, wallet text, event text, platform text, amount integer, volume numeric,
      data text, created_at timestamptz)) with ordinality as event
    left join bren.partners on partners.platform = event.platform
    left join lateral (select * from bren.imported_rows where source = 'User' and id = recipient limit 1) as person on true
    left join lateral (select * from bren.imported_rows where source = event.source and id = event.id limit 1) as earlier on true
  ), taken as materialized (
    select *, nextval('bren.awards_id_seq') as award_id
    from (select * from judged where is_new and fate = 'taken' order by ordinality) as in_order
  ), awarded as (
    insert into bren.awards (id, member_id, source, amount, reason, recorded_at) overriding system value
    select award_id, member_id, case when partner_id is null then 'bonus' else 'partner' end, points,
      coalesce(partner, 'First Bren') || ': ' || event, created_at
    from taken
  ), entered as (
    insert into bren.ledger (kind, award_id, receiver_id, amount, day, recorded_at)
    select 'award', award_id, member_id, points, (created_at at time zone v_time_zone)::date, created_at from taken
  ), described as (
    insert into bren.partner_events (partner_id, address, event, amount, additional_data, award_id, answer, recorded_at)
    select partner_id, coalesce(lower(wallet), ''), event, case when abs(volume) < 'infinity' then volume end,
      nullif(data::jsonb, 'null'), award_id, '{}', created_at
    from taken where partner_id is not null
  ), remembered as (
    insert into bren.imported_rows (source, id, fate, points, award_id) select source, id, fate, points, award_id from taken
  )
  select source, id, fate, case when fate = 'taken' then points else 0 end, is_new from judged order by ordinality;
end $$;

-- 190_imports/10_first_bren/import_tips.sql

-- Enters each tip on its own day and under its message's own key, so that it spends only its own
-- period's allowance, and the message is known if it is ever delivered here. Nothing is queued.
create function bren.import_tips(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  c_largest_tip constant integer := 1000000;
  -- Another system judged these tips, and did not record against what.
  c_not_judged constant integer := 2147483647;
  v_settings bren.settings;
begin
  perform bren.lock_membership();
  select * into v_settings from bren.settings;

  -- The bot counts as absent, so no digest goes to a chat until a message comes from it.
  insert into bren.chats (platform, external_id, title, bot_present)
  select platform::bren.platform, chat, max(chat_title), false
  from jsonb_to_recordset(p_rows) as tip (platform text, chat text, chat_title text)
  where chat is not null and platform in ('telegram', 'slack')
    and not exists (select from bren.chats where chats.platform::text = tip.platform and external_id = chat)
  group by 1, 2;

  return query
  with given as materialized (
    select tip.*, known.platform as known_platform, earlier.fate as earlier_fate, earlier.points as earlier_points,
      (select member_id from bren.imported_rows where source = people and id = sender) as sender_id,
      (select member_id from bren.imported_rows where source = people and id = recipient) as recipient_id,
      (select outcome ->> 'kind' from bren.messages where platform = known.platform and key = tip.key) as answered_as
    from rows from (jsonb_to_recordset(p_rows) as (
      source text, id text, platform text, people text, sender text, recipient text, amount numeric, value text,
      key text, chat text, text text, created_at timestamptz)) with ordinality as tip
    cross join lateral (
      select case when tip.platform in ('telegram', 'slack', 'farcaster') then tip.platform end::bren.platform
    ) as known (platform)
    left join lateral (select * from bren.imported_rows where source = tip.source and id = tip.id limit 1) as earlier on true
  ), checked as (
    select *, coalesce(earlier_fate, case
      when known_platform is null then 'not_a_chat_platform'
      when sender_id is null or recipient_id is null then 'unknown_person'
      when (amount > 0 and amount <= c_largest_tip) is not true then 'bad_amount'
      when round(amount) = 0 then 'rounds_to_nothing'
      when bren.is_impossible_date(created_at) then 'bad_date'
      when sender_id = recipient_id then 'self_tip'
      when answered_as in ('tipped', 'imported') then 'counted_already'
    end) as settled_fate
    from given
  ), judged as materialized (
    select *, coalesce(settled_fate, case
      when key is not null and row_number() over (partition by platform, key, settled_fate order by ordinality) > 1
        then 'counted_already'
      when amount <> round(amount) then 'rounded'
      else 'taken'
    end) as fate
    from checked
  ), taken as materialized (
    select *, nextval('bren.messages_id_seq') as message_id, round(amount)::integer as points
    from (select * from judged where earlier_fate is null and fate in ('taken', 'rounded') order by ordinality) as in_order
  ), stored as (
    insert into bren.messages (id, platform, key, chat_id, text, outcome, recorded_at)
    select message_id, known_platform, coalesce(case when answered_as is null then key end, 'first-bren:' || source || ':' || id),
      (select id from bren.chats where platform = known_platform and external_id = chat), text, '{"kind": "imported"}', created_at
    from taken
  ), no_longer_waiting as (
    delete from bren.waiting_casts where key in (select key from taken where platform = 'farcaster')
  ), tipped as (
    insert into bren.tips (
      message_id, platform, sender_id, recipient_id, amount, value, status, allowance, allowance_period, day, recorded_at)
    select message_id, known_platform, sender_id, recipient_id, points,
      case when value = any (v_settings.community_values) then value end, 'paid', c_not_judged, v_settings.tipping_period,
      (created_at at time zone v_settings.time_zone)::date, created_at
    from taken order by message_id
    returning *
  ), entered as (
    insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value, recorded_at)
    select 'tip', id, sender_id, recipient_id, amount, day, platform, value, recorded_at from tipped
  ), closed as (
    -- Before cron can close them, which would queue a digest. bren.finish_import fills in the figures.
    insert into bren.weeks (starts_on, points, tips, senders)
    select distinct date_trunc('week', day::timestamp)::date, 0, 0, 0 from tipped
    where day < (select bren.period_start('week', bren.today()))
    on conflict do nothing
  ), remembered as (
    insert into bren.imported_rows (source, id, fate, points, tip_id)
    select source, taken.id, fate, points, tipped.id from taken join tipped using (message_id)
    union all
    -- Final, or unlinking the two accounts and importing again would count it.
    select source, id, fate, 0, null from judged where earlier_fate is null and fate = 'self_tip'
  )
  select source, id, fate,
    coalesce(earlier_points, case when fate in ('taken', 'rounded') then round(amount)::integer end, 0), earlier_fate is null
  from judged order by ordinality;
end $$;

-- 190_imports/20_names/adopt_name.sql

-- An account seen for the first time becomes the one that has been waiting under its handle, so its
-- first tip already counts what was spent this week. The caller has locked the id and the handle.
create function bren.adopt_name(p_platform bren.platform, p_external_id text, p_handle text) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.identities set external_id = p_external_id
  where platform = p_platform and external_id = 'name=' || p_handle
    and not exists (select from bren.identities where platform = p_platform and external_id = p_external_id);
end $$;

-- 190_imports/20_names/assign_imported.sql

-- For the database's owner: gives a waiting name, or an old row that had no account, to an account.
-- Returns the points that its member then has.
create function bren.assign_imported(p_who text, p_platform text, p_external_id text) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_external_id text := bren.checked_account_id(lower(p_platform), p_external_id);
  v_platform bren.platform := lower(p_platform);
  v_name text := lower(ltrim(p_who, '@'));
  v_member_id bigint;
begin
  perform bren.lock_membership();
  select member_id into v_member_id from bren.imported_rows
  where source in ('User', 'SlackUser') and id = p_who
    and member_id is not null and not exists (select from bren.identities where member_id = imported_rows.member_id);

  if found then
    perform bren.merge_members(v_member_id, (bren.ensure_identity(v_platform, v_external_id)).member_id);
  elsif not exists (select from bren.waiting_names where platform = v_platform and name = v_name) then
    perform bren.reject('not_waiting',
      format('"%s" is neither a name that is waiting on %s nor the id of a row that has no account.', p_who, v_platform));
  elsif not bren.settle_name(v_platform, v_name, v_external_id) then
    perform bren.reject('has_sign_in',
      'That would join a member who signs in to accounts that they have not proved. They can link them in Settings.');
  end if;
  return (
    select bren.points(member_id, 'received', 'all') from bren.identities
    where platform = v_platform and external_id = v_external_id);
end $$;

-- 190_imports/20_names/settle_imported_names.sql

create view bren.found_names with (security_invoker) as
select waiting.name, owner.external_id
from bren.waiting_names as waiting
join bren.identities as owner on owner.platform = 'telegram' and owner.handle = waiting.name and owner.id <> waiting.identity_id
where waiting.platform = 'telegram' and waiting.handle is null;

-- When an account that is already a member shows a waiting name, two members must be joined. A
-- message cannot do that, because it holds membership still.
create function bren.settle_imported_names() returns bigint
language plpgsql set search_path = '' as $$
begin
  if not exists (select from bren.found_names) then
    return 0;
  end if;
  perform bren.lock_membership();
  return (select count(bren.settle_name('telegram', name, external_id)) from bren.found_names);
end $$;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('settle_imported_names', '* * * * *', '10 minutes', 'Give imported points to members who have been seen with their old name');

-- 190_imports/20_names/settle_name.sql

-- Gives a waiting name to its account, and says whether the name's points went with it. If not, they
-- stay with the wallet or Farcaster account of the same old row. The caller holds bren.lock_membership().
create function bren.settle_name(p_platform bren.platform, p_name text, p_external_id text) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_waiting_id bigint;
  v_owner_id bigint := (select member_id from bren.identities where platform = p_platform and external_id = p_external_id);
begin
  if v_owner_id is null then
    perform bren.adopt_name(p_platform, p_external_id, p_name);
    return true;
  end if;

  delete from bren.tier_grants
  where identity_id = (select identity_id from bren.waiting_names where platform = p_platform and name = p_name);
  delete from bren.identities where platform = p_platform and external_id = 'name=' || p_name
  returning member_id into strict v_waiting_id;
  if not bren.may_join_unproved(v_owner_id, v_waiting_id) then
    return false;
  end if;
  perform bren.merge_members(v_owner_id, v_waiting_id);
  return true;
end $$;

-- p_ids maps each name in the workspace to its account's id.
create function bren.settle_slack_names(p_ids jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_membership();
  perform bren.settle_name('slack', name, p_ids ->> name) from bren.waiting_names where platform = 'slack' and p_ids ? name;
end $$;

-- 190_imports/30_lists/00_listed_accounts.sql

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
    and not starts_with(known.external_id, 'name=');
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

-- 190_imports/30_lists/apply_tier_list.sql

create function bren.apply_tier_list(p_steps bren.list_step[]) returns void
language plpgsql set search_path = '' as $$
begin
  with unseen as materialized (
    select platform, external_id, nextval('bren.members_id_seq') as member_id from unnest(p_steps) as step
    where change = 'new' and not exists (
      select from bren.identities where platform = step.platform and external_id = step.external_id)
  ), joined as (
    insert into bren.members (id) overriding system value select member_id from unseen
  )
  insert into bren.identities (member_id, platform, external_id) select member_id, platform, external_id from unseen;

  insert into bren.tier_grants (identity_id, source, tier)
  select identities.id, 'admin', tier from unnest(p_steps) join bren.identities using (platform, external_id)
  where change in ('new', 'changed')
  on conflict (identity_id, source) do update set tier = excluded.tier;

  delete from bren.tier_grants where source = 'admin' and identity_id in (
    select identities.id from unnest(p_steps) join bren.identities using (platform, external_id) where change = 'removed');
end $$;

-- 190_imports/30_lists/import_list.sql

create function bren.import_list(p_kind text, p_rows jsonb, p_apply boolean, p_file_name text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  -- The exclusive lock comes first: two admins who each held the shared one would deadlock.
  v_admin_id bigint := bren.require_member(p_changes_membership => p_apply and bren.is_admin());
  v_report jsonb;
begin
  perform bren.require_admin();
  v_report := bren.run_list(p_kind, p_rows, p_apply);
  if (v_report -> 'applied')::boolean and (v_report #> '{counts,unchanged}')::integer < jsonb_array_length(p_rows) then
    perform bren.log_admin_act(v_admin_id, 'import_list',
      v_report -> 'counts' || jsonb_build_object('kind', p_kind, 'file', left(p_file_name, 200))
        || case p_kind when 'grants' then jsonb_build_object('total', v_report -> 'total') else '{}' end);
  end if;
  return v_report;
end $$;

-- The rows are JSON in a string, which every Data API passes on as it is.
create function public.import_list(kind text, entries text, apply boolean, file_name text) returns jsonb
language sql set search_path = '' as $$ select bren.import_list(kind, entries::jsonb, apply, file_name) $$;

grant execute on function bren.import_list, public.import_list to authenticated;

-- 190_imports/30_lists/plan_grant_list.sql

-- A grant is known by its account, amount and reason, and not by its file. So a list that is saved
-- again, sorted or added to grants only what is new.
create function bren.plan_grant_list(p_rows jsonb) returns setof bren.list_step
language plpgsql set search_path = '' as $$
begin
  return query
  with listed as (
    select (item ->> 'line')::integer as line, item ->> 'amount' as amount, account.*, identities.handle,
      coalesce(item ->> 'reason', 'Airdrop') as reason,
      case when account.platform = 'wallet' then account.external_id else (
        select own.wallet from bren.receiving_wallets as own where own.member_id = identities.member_id
      ) end collate "default" as wallet
    from jsonb_array_elements(p_rows) as item
    cross join bren.listed_account(item) as account
    left join bren.identities using (platform, external_id)
  ), keyed as (
    select *, min(line) over (partition by wallet, lower(reason)) as first_line,
      'list:' || encode(sha256(convert_to(concat_ws(' ', platform, external_id, amount, lower(reason)), 'UTF8')), 'hex') as key
    from listed
  )
  select line, platform, external_id, handle collate "default", null, null, wallet, amount, reason, key,
    case when exists (select from bren.airdrop_grants where key = keyed.key) then 'unchanged' else 'new' end,
    coalesce(problem, case
      when wallet is null then 'This account has no wallet that Bren knows of. Give its address instead.'
      when wallet = '0x' || repeat('0', 40) or wallet = (select address from bren.token)
        then 'Tokens sent to that address would be lost.'
      when (amount ~ '^[1-9][0-9]{0,53}$') is not true then 'That amount is more than one grant can hold.'
      when length(reason) > 500 then 'A reason has at most 500 characters.'
      when line > first_line
        then format('Row %s has the same wallet and reason. Make them one row, or give each its own reason.', first_line)
    end)
  from keyed
  order by line;
end $$;

-- 190_imports/30_lists/plan_tier_list.sql

create function bren.plan_tier_list(p_rows jsonb) returns setof bren.list_step
language plpgsql set search_path = '' as $$
declare
  v_listable text[] := array(select name from bren.tiers where name not in ('TELEGRAM', 'SLACK') order by name);
begin
  return query
  with listed as (
    select (item ->> 'line')::integer as line, item ->> 'tier' as tier, account.*,
      first_value((item ->> 'line')::integer) over same_account as first_line,
      first_value(item ->> 'tier') over same_account as first_tier
    from jsonb_array_elements(p_rows) as item, bren.listed_account(item) as account
    window same_account as (partition by account.platform, account.external_id order by (item ->> 'line')::integer)
  )
  select line, listed.platform, listed.external_id, identities.handle collate "default", listed.tier, grants.tier, null, null, null, null,
    case
      when line > first_line or listed.tier is not distinct from grants.tier then 'unchanged'
      when listed.tier is null then 'removed'
      when grants.tier is null then 'new'
      else 'changed'
    end,
    coalesce(problem, case
      when listed.tier <> all (v_listable)
        then format('"%s" is not a tier. Use %s, or NONE.', left(listed.tier, 60), array_to_string(v_listable, ', '))
      when listed.tier is distinct from first_tier then format('Row %s gives the same account another tier.', first_line)
    end)
  from listed
  left join bren.identities using (platform, external_id)
  left join bren.tier_grants as grants on identity_id = identities.id and source = 'admin'
  order by line;
end $$;

-- 190_imports/30_lists/run_list.sql

-- Plans a list and, if asked and no row has a problem, carries out all of it. Gives a ListReport of
-- shared/lists/report.ts.
create function bren.run_list(p_kind text, p_rows jsonb, p_apply boolean) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_max_rows constant integer := 10000;
  c_shown constant integer := 100;
  v_steps bren.list_step[];
  v_applies boolean;
begin
  if (p_kind in ('tiers', 'grants') and jsonb_typeof(p_rows) = 'array') is not true then
    perform bren.reject('bad_list', 'A list is of tiers or grants, and has an array of rows.');
  elsif jsonb_array_length(p_rows) > c_max_rows then
    perform bren.reject('list_too_long', 'A list has at most 10,000 rows.');
  elsif p_apply then
    -- One lock for the whole list: Postgres has no room for one on each of so many accounts.
    perform bren.lock_membership();
  end if;

  v_steps := case p_kind
    when 'tiers' then array(select step from bren.plan_tier_list(p_rows) as step)
    else array(select step from bren.plan_grant_list(p_rows) as step)
  end;
  v_applies := p_apply is true and not exists (select from unnest(v_steps) where problem is not null);
  if v_applies and p_kind = 'tiers' then
    perform bren.apply_tier_list(v_steps);
  elsif v_applies then
    perform bren.add_airdrop_grant(wallet, amount::numeric, reason, key) from unnest(v_steps) where change = 'new';
  end if;

  return (
    select jsonb_build_object(
      'kind', p_kind, 'applied', v_applies,
      'counts', jsonb_build_object(
        'new', count(*) filter (where change = 'new'), 'changed', count(*) filter (where change = 'changed'),
        'removed', count(*) filter (where change = 'removed'), 'unchanged', count(*) filter (where change = 'unchanged')),
      'total', coalesce(sum(amount::numeric) filter (where change = 'new' and problem is null), 0)::text,
      'problems', coalesce(
        jsonb_agg(jsonb_build_object('line', line, 'message', problem) order by line) filter (where problem is not null), '[]'),
      'steps', array(
        select to_jsonb(step) - '{key, problem}'::text[] from unnest(v_steps) as step
        order by change = 'unchanged', line limit c_shown))
    from unnest(v_steps));
end $$;

-- 800_health/health.sql

-- Whether each kind of background work is keeping up. Monitors ask often, so it reads only open work.
create function bren.health() returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object(
    'jobs', not exists (select from bren.overdue_jobs()),
    'outbox', not exists (
      select from bren.outbox where status = 'pending' and created_at < bren.now() - interval '15 minutes'),
    'payouts', not exists (
      select from bren.payouts where status in ('queued', 'sending') and created_at < bren.now() - interval '30 minutes'))
$$;

-- 900_schedule/schedule.sql

select bren.schedule_jobs();
