-- The nonce of each message that a wallet has signed. Asking for one stores nothing.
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
create index on bren.wallet_challenges (expires_at);
alter table bren.wallet_challenges enable row level security;

-- Seals nonces, so that nobody can date one ahead. It is made on first use.
create table bren.wallet_nonce_key (
  is_the_only_row boolean primary key default true check (is_the_only_row),
  key text not null default gen_random_uuid()::text || gen_random_uuid()::text
);
alter table bren.wallet_nonce_key enable row level security;
