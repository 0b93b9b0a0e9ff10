-- Records a worker's reading and what holds payouts up, either of which may be null. Admins
-- hear of each problem once: of an empty faucet at once, of others after ten minutes.
create function bren.report_faucet(p_reading jsonb, p_problem jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_problem text := p_problem ->> 'code';
  v_faucet bren.faucet;
  v_waiting bigint := (select count(*) from bren.payouts where status in ('queued', 'sending'));
begin
  if p_reading is not null then
    update bren.faucet
    set address = p_reading ->> 'address', token_balance = (p_reading ->> 'tokenBalance')::numeric,
      gas_balance = (p_reading ->> 'gasBalance')::numeric, gas_per_payout = (p_reading ->> 'gasPerPayout')::numeric,
      read_at = bren.now()
    where is_the_only_row;
  end if;
  -- Those that a ceiling holds may wait for weeks, which must not silence the news of other problems.
  v_waiting := v_waiting - bren.announce_held_payouts();
  update bren.faucet
  set problem = v_problem, problem_detail = p_problem ->> 'detail',
    problem_since = case when v_problem = problem then problem_since when v_problem is not null then bren.now() end,
    announced = case when v_waiting > 0 then announced else '{}' end
  where is_the_only_row
  returning * into v_faucet;

  if v_problem is null or v_waiting = 0 or v_problem = any (v_faucet.announced)
    or (v_problem not in ('out_of_tokens', 'out_of_gas')
      and v_faucet.problem_since > bren.now() - interval '10 minutes')
  then
    return;
  end if;
  update bren.faucet set announced = announced || v_problem where is_the_only_row;
  perform bren.tell_admins(jsonb_build_object(
    'kind', 'payouts_delayed', 'problem', v_problem, 'waiting', v_waiting, 'faucet', v_faucet.address));
end $$;
