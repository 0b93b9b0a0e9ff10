-- With none of these set, a sender's tier comes from admins, invites and the badge alone.
create table bren.farcaster_settings (
  only_row boolean primary key default true constraint farcaster_settings_have_one_row check (only_row),
  -- Its followers are FOLLOWER.
  channel_id text constraint channel_id_is_a_short_name check (channel_id ~ '^[a-z0-9][a-z0-9-]{0,63}$'),
  -- The parent URL of the channel's casts, if it is not the usual one for its id.
  channel_url text constraint channel_url_is_a_url check (channel_url ~ '^[a-z0-9]+://\S{1,240}$'),
  -- A Neynar score above it is POWER_BADGE.
  score_threshold numeric constraint score_threshold_is_0_to_1 check (score_threshold between 0 and 1)
);
alter table bren.farcaster_settings enable row level security;
insert into bren.farcaster_settings default values;

-- Whoever holds any of these is WHITELISTED. Only an ERC-1155 has a token_id.
create table bren.qualifying_holdings (
  id bigint primary key generated always as identity,
  chain_id bigint not null constraint chain_id_is_positive check (chain_id between 1 and 9007199254740991),
  contract text not null constraint contract_is_a_lower_case_address check (contract ~ '^0x[0-9a-f]{40}$'),
  token_id numeric(78, 0) constraint token_id_fits_256_bits check (token_id >= 0 and token_id < 2::numeric ^ 256),
  minimum numeric(78, 0) not null default 1 constraint minimum_is_positive check (minimum > 0),
  constraint a_holding_is_listed_once unique nulls not distinct (chain_id, contract, token_id)
);
alter table bren.qualifying_holdings enable row level security;
