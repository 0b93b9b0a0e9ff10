-- A token that an admin has asked for. It reaches bren.token only once the chain agrees with it,
-- so no amount is ever promised with the wrong decimals.
create table bren.token_proposal (
  like bren.token including all,
  id uuid not null default gen_random_uuid(),
  -- Why it was turned down. Null while it waits for the worker.
  refusal text
);
alter table bren.token_proposal enable row level security;

grant select on bren.token_proposal to authenticated;
create policy "Admins read the proposed token" on bren.token_proposal for select to authenticated
using ((select bren.is_admin()));
