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
  -- The platforms that `bren setup` has found to send presses. On the others, the bot asks in words.
  button_platforms text[] not null default '{}',
  constraint a_required_value_needs_values check (not value_required or community_values <> '{}')
);
alter table bren.settings enable row level security;
insert into bren.settings default values;

-- These tiers are granted to an account. Each platform's automatic tier is added in 25_platforms.sql.
create table bren.tiers (
  name text primary key,
  allowance integer not null
    constraint allowance_is_0_to_a_billion check (allowance between 0 and 1000000000),
  -- What a grant marked is_reduced gives. It is never more than the full allowance in effect.
  reduced_allowance integer constraint reduced_allowance_is_0_to_a_billion
    check (reduced_allowance between 0 and 1000000000)
);
alter table bren.tiers enable row level security;
insert into bren.tiers (name, allowance) values
  ('ALLIES', 500), ('SPLITTERS', 300), ('WHITELISTED', 300),
  ('POWER_BADGE', 300), ('INVITED', 200), ('FOLLOWER', 20);
update bren.tiers set reduced_allowance = 100 where name = 'INVITED';
