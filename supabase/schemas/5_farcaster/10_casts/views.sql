create view public.admin_farcaster_settings with (security_invoker) as
select channel_id, channel_url, score_threshold::text from bren.farcaster_settings;

create view public.admin_qualifying_holdings with (security_invoker) as
select id, chain_id::text, contract, token_id::text, minimum::text from bren.qualifying_holdings;

create view public.admin_farcaster_feeds with (security_invoker) as
select name, opened_at, case when newest_cast_at >= opened_at then newest_cast_at end as newest_cast_at, read_at,
  last_error from bren.farcaster_feeds;

create view public.admin_waiting_casts with (security_invoker) as
select waiting_casts.id, key as hash, external_id as fid, handle, request ->> 'text' as text, sent_at,
  (select string_agg(last_error, ' ' order by kind) from bren.farcaster_checks where identity_id = identities.id)
    as last_error
from bren.waiting_casts join bren.identities on identities.id = sender_identity_id;

grant select on
  public.admin_farcaster_settings, public.admin_qualifying_holdings, public.admin_farcaster_feeds,
  public.admin_waiting_casts
to authenticated;
