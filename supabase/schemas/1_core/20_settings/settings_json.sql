-- The settings as edge functions and the site read them. None of them is secret.
create function bren.settings_json() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object(
      'version', version,
      'communityName', community_name,
      'symbol', symbol,
      'botNames', bot_names,
      'botFid', bot_fid,
      'botFarcasterName', bot_farcaster_name,
      'values', community_values,
      'valueRequired', value_required,
      'timeZone', time_zone,
      'tippingPeriod', tipping_period,
      'approvedChatsOnly', approved_chats_only,
      'reaction', case when reaction_emoji is not null
        then jsonb_build_object('emoji', reaction_emoji, 'amount', reaction_amount) end,
      'weeklyDigest', weekly_digest,
      'tiers', (select jsonb_object_agg(name, allowance) from bren.tiers),
      'listableTiers', bren.listable_tiers())
    from bren.settings);
end $$;
