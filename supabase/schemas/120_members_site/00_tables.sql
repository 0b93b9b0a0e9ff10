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
