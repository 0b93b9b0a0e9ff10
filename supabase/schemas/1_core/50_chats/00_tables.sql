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
  -- Until when the chat is known to take the bot's reaction.
  reacts_until timestamptz,
  -- A topic of a forum in which somebody has spoken, for when General is closed.
  open_topic_id integer,
  -- An import brought tips that were given here.
  is_imported boolean not null default false,
  unique (platform, external_id)
);
create index on bren.chats (moved_to) where moved_to is not null;
alter table bren.chats enable row level security;

-- For platforms whose reactions do not say whose message they are on. Filled only while reactions tip.
create table bren.message_authors (
  chat_id bigint not null references bren.chats,
  message_id text collate "C" not null,
  external_id text not null,
  recorded_at timestamptz not null default bren.now(),
  primary key (chat_id, message_id)
);
create index on bren.message_authors (recorded_at);
alter table bren.message_authors enable row level security;
