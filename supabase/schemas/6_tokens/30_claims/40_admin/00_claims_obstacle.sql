-- Why no epoch can be made with the present token, or null.
create function bren.claims_obstacle() returns text
language sql stable set search_path = '' as $$
  select case
    when token.address is null then 'No token is configured yet. Run "bren setup" to deploy one with its distributor.'
    when distributor.address is null then format(
      'No distributor can mint %s yet. Run "bren setup" to deploy one. Claims mint new tokens, so a token '
      'that Bren may not mint can pay for codes, but not for points.', token.symbol)
    when (distributor.chain_id, token_address) <> (token.chain_id, token.address) then format(
      'The distributor mints %s at %s, which is no longer the community''s token. What was published can '
      'still be claimed, but no epoch can be added.', distributor.symbol, token_address)
  end
  from (values (true)) as one left join bren.token on true left join bren.distributor on true
$$;
