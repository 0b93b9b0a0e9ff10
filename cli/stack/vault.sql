-- Stands in for Supabase Vault, which the embedded Postgres lacks. Nothing here is encrypted.
create schema if not exists vault;

create table if not exists vault.secrets (
  id uuid primary key default gen_random_uuid(),
  name text unique,
  description text not null default '',
  secret text not null
);

create or replace view vault.decrypted_secrets as
select id, name, description, secret as decrypted_secret from vault.secrets;
