-- p_minimum is in the token's smallest unit. Only an ERC-1155 has a p_token_id.
create function bren.add_qualifying_holding(p_chain_id text, p_contract text, p_token_id text, p_minimum text)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  -- The triggers rewrite many accounts' rows, so casts pause meanwhile, but only for an admin.
  v_admin_id bigint := bren.require_member(p_changes_membership => bren.is_admin());
  v_contract text := lower(trim(coalesce(p_contract, '')));
  v_token_id text := nullif(trim(p_token_id), '');
  v_minimum text := coalesce(nullif(trim(p_minimum), ''), '1');
begin
  perform bren.require_admin_to_read();
  if coalesce(p_chain_id, '') !~ '^[1-9][0-9]{0,14}$' then
    perform bren.reject('bad_chain_id', 'The chain is a number, such as 8453 for Base.');
  elsif v_contract !~ '^0x[0-9a-f]{40}$' then
    perform bren.reject('bad_contract', 'The contract is an address: 0x and 40 hex digits.');
  elsif (case when v_token_id ~ '^[0-9]{1,78}$' then v_token_id::numeric >= 2::numeric ^ 256
    else v_token_id is not null end) then
    perform bren.reject('bad_token_id', 'The token id is a whole number of at most 256 bits.');
  elsif v_minimum !~ '^[1-9][0-9]{0,77}$' then
    perform bren.reject('bad_minimum', 'The minimum is a whole number from 1, in the token''s smallest unit.');
  end if;

  insert into bren.qualifying_holdings (chain_id, contract, token_id, minimum)
  values (p_chain_id::bigint, v_contract, v_token_id::numeric, v_minimum::numeric) on conflict do nothing;
  if not found then
    perform bren.reject('already_listed', 'That token is listed already. Remove it first to change its minimum.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'add_qualifying_holding', jsonb_build_object(
    'chain_id', p_chain_id, 'contract', v_contract, 'token_id', v_token_id, 'minimum', v_minimum));
end $$;

create function public.add_qualifying_holding(chain_id text, contract text, token_id text default null,
  minimum text default null)
returns void
language sql set search_path = '' as $$ select bren.add_qualifying_holding(chain_id, contract, token_id, minimum) $$;

grant execute on function bren.add_qualifying_holding, public.add_qualifying_holding to authenticated;
