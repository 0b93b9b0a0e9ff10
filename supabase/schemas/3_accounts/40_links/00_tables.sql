-- Every joining of two members, kept for good. In these two tables, `heir` is the surviving member.
create table bren.links (
  id bigint primary key generated always as identity,
  route text not null constraint route_is_known check (
    route in ('wallet', 'chat_link', 'farcaster_code', 'mini_app', 'imported_name', 'import', 'assigned')),
  heir_id bigint not null references bren.members,
  absorbed_id bigint not null references bren.members,
  -- Each as bren.member_summary gave it just before.
  heir jsonb not null,
  absorbed jsonb not null,
  -- The name under which one of the two had waited since an import.
  imported_as text collate "C",
  linked_at timestamptz not null default bren.now(),
  reversed_at timestamptz
);
create index on bren.links (heir_id);
create index on bren.links (absorbed_id);
create index on bren.links (imported_as) where reversed_at is not null;
alter table bren.links enable row level security;

-- What it takes to reverse a link. It is deleted once that is done, or too late.
create table bren.link_snapshots (
  link_id bigint primary key references bren.links,
  after_entry bigint not null,
  -- Of bren.member_state.
  heir jsonb not null,
  absorbed jsonb not null,
  -- Of bren.member_history, for the absorbed member.
  history jsonb not null,
  -- Of bren.waiting_account, if the link used one up.
  waiting_account jsonb
);
alter table bren.link_snapshots enable row level security;

create function bren.reversible_until(p_link bren.links) returns timestamptz
language sql stable set search_path = '' as $$ select p_link.linked_at + interval '168 hours' $$;
