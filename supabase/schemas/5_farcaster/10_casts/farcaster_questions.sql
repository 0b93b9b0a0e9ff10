-- What the settings have Bren ask about an account: the Questions of platforms/farcaster/accounts/eligibility.ts.
create function bren.farcaster_questions() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_build_object(
    'channelId', (select channel_id from bren.farcaster_settings),
    'holdings', array(
      select jsonb_build_object('chainId', chain_id, 'contract', contract, 'tokenId', token_id::text,
        'minimum', minimum::text)
      from bren.qualifying_holdings order by id));
end $$;
