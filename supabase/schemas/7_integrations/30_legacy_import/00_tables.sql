-- Each row of the legacy Bren whose fate is final. It commits with what it caused, so an import that
-- is repeated or resumed takes no row twice. A row that was refused is not here, and is tried again.
create table bren.imported_rows (
  source text collate "C" not null,
  id text collate "C" not null,
  -- A RowResult of cli/legacy-import/row-results.ts.
  fate text not null,
  points integer not null default 0,
  -- Whom a row of people became.
  member_id bigint references bren.members,
  tip_id bigint references bren.tips,
  award_id bigint references bren.awards,
  -- Who got that award, as its ledger entry names them.
  awarded_to bigint,
  primary key (source, id)
);
create index on bren.imported_rows (member_id) where member_id is not null;
alter table bren.imported_rows enable row level security;

-- What each import function answers for every row that it is given.
create type bren.import_verdict as (source text, id text, fate text, points integer, is_new boolean);

-- Somebody known only by name has an account whose id is "name=" and that name, until they are found.
create view bren.waiting_names with (security_invoker) as
select id as identity_id, member_id, platform, substr(external_id, length('name=') + 1) as name, handle
from bren.identities
where platform in ('telegram', 'slack') and starts_with(external_id, 'name=');

-- The Telegram accounts that have shown their handle in a group that the community has chosen.
create view bren.proved_handles with (security_invoker) as
select id as identity_id, external_id, handle from bren.identities
where platform = 'telegram' and exists (
  select from bren.group_sightings as seen
  where identity_id = identities.id and seen.handle = identities.handle and bren.is_own_group('telegram', group_id));
