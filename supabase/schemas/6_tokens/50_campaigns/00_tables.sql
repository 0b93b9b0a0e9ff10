create table bren.campaigns (
  -- For a badge, also its token id.
  id bigint primary key generated always as identity,
  slug text collate "C" not null unique,
  kind text not null constraint kind_is_known check (kind in ('story', 'gallery', 'price', 'badge', 'mint')),
  title text not null,
  description text,
  picture text,
  is_square boolean not null,
  -- What the kind needs, and what a visitor must have done: see shared/campaigns/campaign.ts.
  details jsonb not null,
  gate jsonb not null,
  is_paused boolean not null default false,
  -- Shows its pages past the gate and a pause. It claims and buys nothing.
  preview_key text not null default right(replace(gen_random_uuid()::text, '-', ''), 15),
  created_at timestamptz not null default bren.now()
);
alter table bren.campaigns enable row level security;

-- The deployed contracts/BrenBadge.sol, which the faucet may mint from.
create table bren.badge_contract (
  is_the_only_row boolean primary key default true constraint there_is_one_badge_contract check (is_the_only_row),
  chain_id bigint not null,
  address bren.address not null,
  minter bren.address not null
);
alter table bren.badge_contract enable row level security;

-- By fid and not by member, so that linking and unlinking earn no second badge.
create table bren.badge_claims (
  campaign_id bigint not null references bren.campaigns,
  fid bigint not null,
  payout_id bigint not null unique references bren.payouts,
  address bren.address not null,
  primary key (campaign_id, fid)
);
alter table bren.badge_claims enable row level security;

create view public.admin_campaigns with (security_invoker) as
select id, slug, kind, title, description, picture, is_square, details, gate, is_paused, preview_key, created_at,
  badges.*
from bren.campaigns
cross join lateral (
  select count(*)::integer as claimed, (count(*) filter (where status = 'paid'))::integer as minted,
    (count(*) filter (where status = 'failed'))::integer as failed
  from bren.badge_claims join bren.payouts on payouts.id = payout_id where campaign_id = campaigns.id
) as badges;

-- Empty unless badges can be sent: the faucet pays on the token's chain alone.
create view public.admin_badge_contract with (security_invoker) as
select chain_id, badge_contract.address::text from bren.badge_contract join bren.token using (chain_id);

grant select on bren.campaigns, bren.badge_contract, bren.badge_claims, public.admin_campaigns,
  public.admin_badge_contract
to authenticated;
create policy "Admins read campaigns" on bren.campaigns for select to authenticated using ((select bren.is_admin()));
create policy "Admins read the badge contract" on bren.badge_contract for select to authenticated
using ((select bren.is_admin()));
create policy "Admins read badge claims" on bren.badge_claims for select to authenticated
  using ((select bren.is_admin()));
