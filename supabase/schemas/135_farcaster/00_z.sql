alter table bren.farcaster_profiles add score numeric, add cast_at timestamptz;
alter table bren.invite_quotas add gives_reduced boolean not null default false;
update bren.invite_quotas set gives_reduced = true where tier = 'SPLITTERS';
alter table bren.invites add sponsor_identity_id bigint references bren.identities;
create index on bren.invites (sponsor_identity_id, day);
