-- Tables and rules live in `bren`, which the Data API does not expose. `public` holds only
-- invoker views and invoker functions, each granted by name.
create schema bren;
grant usage on schema bren to anon, authenticated;

-- Postgres lets PUBLIC run every new function, and only the form without a schema stops that.
alter default privileges revoke execute on functions from public;
alter default privileges in schema public revoke all on tables from anon, authenticated, service_role;
alter default privileges in schema public revoke all on sequences from anon, authenticated, service_role;
alter default privileges in schema public revoke all on functions from anon, authenticated, service_role;

create type bren.period as enum ('day', 'week', 'month', 'all');
create type bren.side as enum ('received', 'given');
