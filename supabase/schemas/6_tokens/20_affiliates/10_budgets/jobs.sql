-- No balance waits for these jobs: they write the journal for affiliates who have not acted since.
insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('reset_budgets', '*/15 * * * *', '1 hour', 'Record each affiliate''s Monday reset'),
  ('refund_expired_events', '* * * * *', '5 minutes', 'Record the refund of each expired event');

create function bren.settle_budgets(p_affiliate_ids uuid[]) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_affiliate_id uuid;
  v_recorded bigint := 0;
begin
  perform bren.pin_membership();
  for v_affiliate_id in select distinct unnest(p_affiliate_ids) order by 1 loop
    v_recorded := v_recorded + bren.lock_budget(v_affiliate_id);
  end loop;
  return v_recorded;
end $$;

create function bren.reset_budgets() returns bigint
language plpgsql set search_path = '' as $$
begin
  return bren.settle_budgets(array(
    select id from bren.affiliates where week < bren.period_start('week', bren.today())));
end $$;

create function bren.refund_expired_events() returns bigint
language plpgsql set search_path = '' as $$
begin
  return bren.settle_budgets(array(
    select affiliate_id from bren.events where closed_as is null and expires_at <= bren.now()));
end $$;
