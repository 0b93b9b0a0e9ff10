-- What is known of a Farcaster account beyond its names. The identity's external_id is the fid.
create table bren.farcaster_profiles (
  identity_id bigint primary key references bren.identities,
  picture_url text,
  -- The primary address comes first.
  verified_addresses text[] not null default '{}'
    constraint verified_addresses_are_lower_case_addresses
    check (verified_addresses::text ~ '^[{](0x[0-9a-f]{40}[,}])*[}]?$'),
  score numeric,
  -- The time of the newest cast that brought this profile.
  cast_at timestamptz
);
alter table bren.farcaster_profiles enable row level security;

-- The tiers that may invite.
create table bren.invite_quotas (
  tier text primary key references bren.tiers,
  per_week integer not null constraint a_quota_is_not_negative check (per_week >= 0),
  -- Its guests get INVITED's reduced allowance.
  gives_reduced boolean not null
);
alter table bren.invite_quotas enable row level security;
insert into bren.invite_quotas (tier, per_week, gives_reduced) values ('ALLIES', 3, false), ('SPLITTERS', 3, true);

create table bren.invites (
  id bigint primary key generated always as identity,
  inviter_identity_id bigint not null references bren.identities,
  -- The linked account or listed address whose tier allowed it, if not the inviter's own.
  sponsor_identity_id bigint references bren.identities,
  invitee_identity_id bigint not null references bren.identities,
  day date not null default bren.today(),
  recorded_at timestamptz not null default bren.now(),
  constraint nobody_invites_themselves check (inviter_identity_id <> invitee_identity_id)
);
create index on bren.invites (inviter_identity_id, day);
create index on bren.invites (sponsor_identity_id, day);
alter table bren.invites enable row level security;
