create function bren.create_event(
  p_name text, p_expires_at timestamptz, p_amounts text[],
  p_starts_at timestamptz, p_one_per_wallet boolean, p_idempotency_key text
) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_affiliate_id uuid := bren.own_affiliate_id(v_member_id);
  v_name text := bren.read_affiliate_text(p_name, 'name', 120);
  v_amounts numeric[] := bren.read_code_amounts(p_amounts);
  v_total numeric := (select sum(amount) from unnest(v_amounts) as amount);
  v_one_per_wallet boolean := coalesce(p_one_per_wallet, true);
  v_key text := case when p_idempotency_key is not null
    then bren.read_affiliate_text(p_idempotency_key, 'idempotency_key', 200) end;
  v_hash bytea := sha256(convert_to(jsonb_build_array(
    v_name, bren.iso_time(p_starts_at), bren.iso_time(p_expires_at), v_one_per_wallet, v_amounts)::text, 'UTF8'));
  v_available numeric;
  v_event bren.events;
begin
  perform bren.lock_budget(v_affiliate_id);
  select * into v_event from bren.events where affiliate_id = v_affiliate_id and idempotency_key = v_key;

  if v_event.request_hash <> v_hash then
    perform bren.reject('idempotency_key_reused', 'That idempotency key has already created a different event.');
  elsif v_event.id is null then
    select available into v_available from bren.budgets where affiliate_id = v_affiliate_id;
    if (select status from bren.affiliates where id = v_affiliate_id) = 'suspended' then
      raise insufficient_privilege using message = 'A suspended affiliate cannot create events.', hint = 'suspended';
    elsif (select blocked from bren.members where id = v_member_id) then
      raise insufficient_privilege using message = 'A blocked member cannot create events.', hint = 'blocked';
    elsif (p_expires_at > bren.now() and p_expires_at < '9999-01-01Z') is not true then
      perform bren.reject('bad_expiry', 'The expiry must be a date in the future.');
    elsif p_starts_at >= p_expires_at or p_starts_at < '1970-01-01Z' then
      perform bren.reject('bad_start', 'The start must be a date before the expiry.');
    elsif v_total > v_available then
      perform bren.reject('over_budget', format(
        'These codes add up to %s and only %s is available, in the token''s smallest unit.', v_total, v_available));
    end if;

    insert into bren.events (
      affiliate_id, name, starts_at, expires_at, one_per_wallet, idempotency_key, request_hash, code_count, total_value)
    values (
      v_affiliate_id, v_name, p_starts_at, p_expires_at, v_one_per_wallet, v_key, v_hash, cardinality(v_amounts),
      v_total)
    returning * into v_event;
    insert into bren.codes (event_id, number, code, amount)
    select v_event.id, number, bren.new_code(), amount
    from unnest(v_amounts) with ordinality as listed (amount, number);
    perform bren.move_budget(v_affiliate_id, 'reserve', v_total, 0, v_event.id);
  end if;

  return jsonb_build_object('id', v_event.id, 'codes', (
    select jsonb_agg(jsonb_build_object('number', number, 'code', code, 'amount', amount::text) order by number)
    from bren.codes where event_id = v_event.id));
end $$;

create function public.create_event(
  name text, expires_at timestamptz, amounts text[],
  starts_at timestamptz default null, one_per_wallet boolean default true, idempotency_key text default null
) returns jsonb
language sql set search_path = '' as $$
  select bren.create_event(name, expires_at, amounts, starts_at, one_per_wallet, idempotency_key)
$$;

grant execute on function bren.create_event, public.create_event to authenticated;
