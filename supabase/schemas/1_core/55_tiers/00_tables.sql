-- The roles of a chat, on a platform that has them. An admin can give a role a tier.
create table bren.chat_roles (
  chat_id bigint not null references bren.chats,
  external_id text collate "C" not null,
  -- Null until the platform has described the chat.
  name text,
  tier text references bren.tiers,
  primary key (chat_id, external_id)
);
create index on bren.chat_roles (tier) where tier is not null;
alter table bren.chat_roles enable row level security;

-- The roles that an account had in a chat when it last spoke there.
create table bren.account_roles (
  identity_id bigint not null references bren.identities,
  chat_id bigint not null references bren.chats,
  role_ids text[] not null,
  seen_at timestamptz not null,
  primary key (identity_id, chat_id)
);
create index on bren.account_roles (chat_id);
alter table bren.account_roles enable row level security;
