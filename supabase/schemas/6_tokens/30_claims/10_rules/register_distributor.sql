-- Why the present distributor must stay, or null.
create function bren.distributor_change_obstacle() returns text
language sql stable set search_path = '' as $$
  select format(
    'Epochs have been published to the distributor at %s on chain %s. Only it knows what has been claimed, '
    'so another would pay everything again.', address, chain_id)
  from bren.distributor where exists (select from bren.epochs where status <> 'abandoned')
$$;

-- Names the contract that mints the present token.
create function bren.register_distributor(p_address text, p_deployed_block bigint, p_publisher text) returns void
language plpgsql set search_path = '' as $$
begin
  perform from bren.distributor for update;
  if bren.distributor_change_obstacle() is not null then
    perform bren.reject('distributor_in_use', bren.distributor_change_obstacle());
  end if;
  delete from bren.distributor where is_the_only_row;
  insert into bren.distributor (chain_id, address, deployed_block, publisher, token_address, decimals, symbol)
  select chain_id, lower(p_address), p_deployed_block, lower(p_publisher), address, decimals, symbol from bren.token;
  if not found then
    perform bren.reject('no_token', 'No token is configured yet, so there is nothing to distribute.');
  end if;
end $$;
