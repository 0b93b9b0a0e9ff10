-- All that SQL knows of each platform. A new one needs a value in the enum, a row in bren.platforms
-- and, if its accounts get an allowance just by being there, a tier. All three are in this file.
create type bren.platform as enum ('telegram', 'slack', 'farcaster', 'wallet', 'email', 'discord');

create table bren.platforms (
  name bren.platform primary key,
  label text not null,
  -- People tip and are tipped here. Otherwise an account is only a way to sign in or to be paid.
  has_tips boolean not null,
  -- The bot joins chats here, which an admin can approve.
  has_chats boolean not null,
  -- The tier that every account has. An admin cannot list anyone in it.
  automatic_tier text unique references bren.tiers,
  -- How the bot writes to one person, if it can. See bren.tell_account.
  --   private_chat  in the chat that has the person's id, which only the person can open
  --   direct        to the person's user id, at any time
  private_messages text constraint private_messages_are_known check (private_messages in ('private_chat', 'direct')),
  -- Whether anyone may look an account up by its id.
  ids_are_public boolean not null,
  -- An id that somebody typed is put in upper case if this is set, and else in lower case.
  ids_are_upper_case boolean not null,
  id_pattern text not null,
  -- What to tell somebody whose id does not match the pattern.
  id_help text not null,
  constraint an_automatic_tier_comes_from_being_in_a_chat check (automatic_tier is null or has_chats)
);
alter table bren.platforms enable row level security;

insert into bren.tiers (name, allowance) values ('TELEGRAM', 500), ('SLACK', 500), ('DISCORD', 500);

insert into bren.platforms (
  name, label, has_tips, has_chats, automatic_tier, private_messages, ids_are_public, ids_are_upper_case,
  id_pattern, id_help
) values
  ('telegram', 'Telegram', true, true, 'TELEGRAM', 'private_chat', false, false,
    '^[1-9][0-9]{0,15}$', 'A Telegram id is a number such as 123456789, not a @name.'),
  ('slack', 'Slack', true, true, 'SLACK', 'direct', false, true,
    '^[TE][A-Z0-9_]{1,31}:[UW][A-Z0-9_]{1,31}$',
    'A Slack id is the team''s id, a colon and the user''s, such as T0123:U0456.'),
  ('farcaster', 'Farcaster', true, false, null, null, true, false,
    '^[1-9][0-9]{0,15}$', 'A Farcaster id is the account''s fid, a number such as 3.'),
  ('wallet', 'Wallet', false, false, null, null, true, false,
    '^0x[0-9a-f]{40}$', 'A wallet''s address is 0x and 40 hexadecimal digits.'),
  ('email', 'Email', false, false, null, null, false, false,
    '^[^@[:space:]]{1,64}@[^@[:space:]]{1,255}$', 'An email address looks like name@example.com.'),
  ('discord', 'Discord', true, true, 'DISCORD', 'direct', false, false,
    '^[1-9][0-9]{0,19}$', 'A Discord id is a number such as 80351110224678912, not a @name.');

-- 'system' for an account that is its platform's own and never was a person, as two of Slack's are.
-- It is no boolean, because the planner would guess that a third of all accounts are such.
-- The index gone_accounts depends on this, so a migration that changes it must rebuild that index.
create function bren.account_kind(p_external_id text) returns text
language sql immutable set search_path = '' as $$
  select case when p_external_id like any (array['%:USLACKBOT', '%:USLACK']) then 'system' else 'person' end
$$;
