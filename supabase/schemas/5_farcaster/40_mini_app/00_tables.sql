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
  ('notify_of_tips', '* * * * *', '10 minutes',
    'Queue a Mini App notification for those who were tipped and asked for one');
