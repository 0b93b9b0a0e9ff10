-- What the simulation adds to its own databases: a frozen clock, and ways to name things without
-- the ids and codes that Postgres makes up. No rule is here.
create schema sim;

create or replace function bren.now() returns timestamptz
language sql stable as $$ select current_setting('sim.now')::timestamptz $$;

create table sim.kept (label text primary key, value jsonb not null);

create function sim.keep(p_label text, p_value jsonb) returns jsonb language plpgsql as $$
begin
  insert into sim.kept values (p_label, p_value) on conflict do nothing;
  return p_value;
end $$;

create function sim.kept(p_label text, variadic p_path text[] default '{}') returns text language plpgsql as $$
begin
  return (select value #>> p_path from sim.kept where label = p_label);
end $$;

-- Keeps an event's new codes in place of those that they replace, and gives how many there are.
create function sim.reissue(p_label text) returns integer language plpgsql as $$
declare
  v_codes jsonb := bren.reissue_event(sim.kept(p_label, 'id')::uuid) -> 'codes';
  v_code jsonb;
begin
  for v_code in select jsonb_array_elements(v_codes) loop
    update sim.kept set value = jsonb_set(value, array['codes', ((v_code ->> 'number')::integer - 1)::text], v_code)
    where label = p_label;
  end loop;
  return jsonb_array_length(v_codes);
end $$;

create function sim.account(p_key text) returns bren.identities language plpgsql as $$
declare
  v_account bren.identities;
begin
  select * into strict v_account from bren.identities
  where platform = split_part(p_key, '/', 1)::bren.platform and external_id = split_part(p_key, '/', 2);
  return v_account;
end $$;

create function sim.member(p_key text) returns bigint language plpgsql as $$
begin
  return (sim.account(p_key)).member_id;
end $$;

create function sim.label(p_member_id bigint) returns text language plpgsql as $$
begin
  return (select min(platform || '/' || external_id) from bren.identities where member_id = p_member_id);
end $$;

create function sim.affiliate(p_key text) returns uuid language plpgsql as $$
declare
  v_member_id bigint := sim.member(p_key);
begin
  return (select id from bren.affiliates where member_id = v_member_id and status <> 'merged');
end $$;

create function sim.tip(p_platform bren.platform, p_key text, p_position integer) returns bigint language plpgsql as $$
begin
  return (
    select tips.id from bren.messages join bren.tips on message_id = messages.id
    where messages.platform = p_platform and key = p_key order by tips.id offset p_position limit 1);
end $$;

create function sim.sign_up(p_email text) returns void language sql as $$
  insert into auth.users (id, email, email_confirmed_at) values (md5(p_email)::uuid, p_email, now())
$$;

create function sim.act_as_admin(p_claims jsonb) returns void language plpgsql as $$
begin
  perform set_config('request.jwt.claims', (auth.jwt() || p_claims)::text, true);
  perform bren.require_admin();
end $$;

create function sim.deliver(p_request jsonb) returns jsonb language plpgsql as $$
declare
  v_version integer := (select version from bren.settings);
begin
  if p_request ->> 'platform' <> 'farcaster' then
    return bren.receive_message(p_request, v_version) -> 'outcome';
  end if;
  perform bren.receive_cast(p_request, v_version);
  return (select bren.outcome_with_names(messages) from bren.messages
    where platform = 'farcaster' and key = p_request ->> 'key');
end $$;

create function sim.discord_server() returns bigint language sql
as $$ select id from bren.chats where platform = 'discord' $$;

create function sim.press(p_platform bren.platform, p_key text, p_account_id text, p_choice text) returns jsonb
language sql as $$
  select bren.receive_press(jsonb_build_object(
    'platform', platform, 'promptId', id, 'accountId', p_account_id, 'choice', p_choice)) -> 'outcome'
  from bren.prompts where platform = p_platform and key = p_key
$$;

-- As the auth function does, around its check of the signature.
create function sim.link_wallet(p_address text) returns void language plpgsql as $$
declare
  v_links_to uuid := (select public_id from bren.members where id = bren.current_member_id());
  v_challenge jsonb := bren.issue_wallet_challenge(p_address, v_links_to);
begin
  perform bren.accept_wallet_signature(v_challenge || jsonb_build_object('address', p_address, 'linksTo', v_links_to));
  perform bren.link_wallet(v_challenge ->> 'nonce');
end $$;

create function sim.configure(p_period bren.period, p_value_required boolean, p_tier text, p_allowance integer)
returns void language sql as $$
  update bren.settings set tipping_period = p_period, value_required = p_value_required;
  update bren.tiers set allowance = p_allowance where name = p_tier;
$$;

create function sim.count_after(p_job text, p_rows text) returns bigint language plpgsql as $$
declare
  v_count bigint;
begin
  perform bren.run_job(p_job);
  execute 'select count(*) from ' || p_rows into v_count;
  return v_count;
end $$;

-- Gives the newest tree's leaves.
create function sim.assign_epoch(p_batch integer) returns jsonb language plpgsql as $$
begin
  while exists (select from bren.epochs where status = 'assigning') loop
    perform bren.assign_epoch(p_batch);
  end loop;
  return to_jsonb(array(
    select jsonb_build_array(wallet, leaves.total)
    from (select * from bren.epochs where status <> 'abandoned' order by number desc limit 1) as epoch,
      bren.leaves_between(number, 0, wallets - 1) as leaves
    order by wallet collate "C"));
end $$;

-- As the worker does, on a chain that mines at once. Gives the amounts.
create function sim.send_payouts() returns text[] language plpgsql as $$
declare
  v_queued jsonb := bren.take_sender_turn(md5('lease')::uuid, null, null) -> 'queued';
begin
  assert bren.open_nonces(1, '0x' || repeat('f', 40), to_jsonb(array(
    select jsonb_build_object('nonce', id, 'payoutId', id, 'hash', '0x' || id, 'signedBytes', '0x', 'signedAtBlock', 1,
      'gas', 1, 'maxFeePerGas', 1, 'maxPriorityFeePerGas', 1)
    from jsonb_to_recordset(v_queued) as payout (id bigint))));
  perform bren.settle_nonces(to_jsonb(array(
    select jsonb_build_object('id', id, 'hash', '0x' || nonce, 'block', 1, 'effect', 'paid')
    from bren.payout_nonces where outcome is null)));
  return array(select amount from jsonb_to_recordset(v_queued) as payout (amount text));
end $$;

-- A whole board, read page by page.
create function sim.board(p_period bren.period, p_side bren.side, p_platform text, p_value text, p_page_size integer)
returns jsonb language plpgsql as $$
declare
  v_page jsonb;
  v_entries jsonb := '[]';
begin
  loop
    v_page := bren.leaderboard(p_period, p_side, p_platform, p_value, p_page_size, v_page ->> 'nextCursor');
    v_entries := v_entries || (v_page -> 'entries');
    exit when v_page ->> 'nextCursor' is null;
  end loop;
  return to_jsonb(array(
    select entry || jsonb_build_object('member', member)
    from jsonb_array_elements(v_entries) with ordinality as listed (entry, place),
      sim.label((select id from bren.members where public_id = (entry ->> 'profileId')::uuid)) as member
    -- The order within a rank is nobody's rule. The order of the ranks is.
    order by min(place) over (partition by entry -> 'rank'), member collate "C"));
end $$;

create function sim.ranks(p_keys text[], p_side bren.side, p_period bren.period) returns jsonb[] language sql as $$
  select array(
    select jsonb_build_object('points', bren.points(id, p_side, p_period),
      'rank', bren.member_rank(id, p_side, p_period))
    from unnest(p_keys) with ordinality as listed (key, place), sim.member(key) as id order by place)
$$;

create function sim.balance(p_key text) returns jsonb language plpgsql as $$
declare
  v_account bren.identities := sim.account(p_key);
  v_affiliate bren.affiliates;
  v_budget jsonb;
begin
  select * into v_affiliate from bren.affiliates where member_id = v_account.member_id and week is not null;
  if found then
    select jsonb_build_object(
      'status', v_affiliate.status, 'available', available::text, 'reserved', reserved::text,
      'redeemed', redeemed::text)
    into v_budget from bren.budgets where affiliate_id = v_affiliate.id;
  end if;
  return bren.member_balance(v_account.platform, v_account.external_id) || jsonb_build_object('budget', v_budget);
end $$;

-- One step: sets the clock and the sign-in, evaluates p_call, and reads the watched accounts' balances.
create function sim.step(p_now text, p_email text, p_call text, p_watched text) returns jsonb language plpgsql as $$
declare
  v_result jsonb;
  v_balances jsonb := '{}';
  v_key text;
  v_code text;
begin
  perform set_config('sim.now', p_now, true),
    set_config('request.jwt.claims', jsonb_build_object('sub', md5(p_email)::uuid)::text, true);
  begin
    execute 'select to_jsonb(' || p_call || ')' into v_result;
  exception when invalid_parameter_value or insufficient_privilege then
    get stacked diagnostics v_code = pg_exception_hint;
    if v_code = '' then
      raise;
    end if;
    v_result := jsonb_build_object('refusal', v_code);
  end;
  foreach v_key in array string_to_array(p_watched, ' ') loop
    v_balances := v_balances || jsonb_build_object(v_key, sim.balance(v_key));
  end loop;
  return jsonb_build_object('result', v_result, 'balances', v_balances);
end $$;
