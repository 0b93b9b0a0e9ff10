-- Logs a link and tells both sides' accounts, just before it is made.
create function bren.record_link(
  p_survivor bigint, p_absorbed bigint, p_route text, p_waiting_account jsonb
) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_link bren.links;
begin
  insert into bren.links (route, heir_id, absorbed_id, heir, absorbed, imported_as)
  values (p_route, p_survivor, p_absorbed, bren.member_summary(p_survivor), bren.member_summary(p_absorbed),
    p_waiting_account ->> 'name')
  returning * into v_link;
  insert into bren.link_snapshots (link_id, after_entry, heir, absorbed, history, waiting_account)
  values (v_link.id, (select coalesce(max(id), 0) from bren.ledger), bren.member_state(p_survivor),
    bren.member_state(p_absorbed),
    bren.member_history(p_absorbed, p_survivor), p_waiting_account);
  perform bren.tell_of_link(v_link, (p_waiting_account ->> 'points')::bigint);
  return v_link.id;
end $$;

-- The one way in which two members are joined: logged, told and reversible. It returns the one that
-- remains. The caller holds bren.lock_membership().
create function bren.link_members(p_one bigint, p_other bigint, p_route text, p_waiting_account jsonb default null)
returns bigint
language plpgsql set search_path = '' as $$
declare
  v_survivor bigint;
begin
  if p_one <> p_other then
    v_survivor := bren.survivor_between(p_one, p_other);
    perform bren.record_link(v_survivor, case v_survivor when p_one then p_other else p_one end, p_route,
      p_waiting_account);
  end if;
  return bren.merge_members(p_one, p_other);
end $$;
