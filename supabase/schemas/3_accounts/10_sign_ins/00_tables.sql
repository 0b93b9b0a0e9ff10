-- Which Supabase Auth user signs in as which identity. A wallet's address here is a random one.
create table bren.sign_ins (
  identity_id bigint primary key references bren.identities,
  email text not null unique,
  auth_user_id uuid unique references auth.users on delete set null
);
alter table bren.sign_ins enable row level security;

-- A role belongs to a sign-in, so no link passes it on. It holds while Auth has this address for it.
create table bren.sign_in_roles (
  identity_id bigint not null references bren.sign_ins,
  role text not null constraint role_is_known check (role in ('admin')),
  email text not null,
  primary key (identity_id, role)
);
alter table bren.sign_in_roles enable row level security;

-- The members with a sign-in that was given a role. This grants nothing: see bren.acting_roles.
create view bren.roles with (security_invoker) as
select distinct member_id, role from bren.sign_in_roles join bren.identities on id = identity_id;

-- Only the hash is kept, so reading this table links nothing.
create table bren.link_tokens (
  token_hash bytea primary key,
  identity_id bigint not null references bren.identities,
  expires_at timestamptz not null,
  used_at timestamptz
);
create index on bren.link_tokens (identity_id);
alter table bren.link_tokens enable row level security;
