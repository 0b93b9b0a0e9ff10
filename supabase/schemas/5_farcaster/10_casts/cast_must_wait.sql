-- Whether a cast must wait before it is decided. A Farcaster account's allowance and addresses come
-- from checks with outside services, and an outcome is final, so deciding too soon could refuse a tip
-- for good that would have been paid a moment later. A cast therefore waits while a check that has no
-- recent answer could change its outcome, or while deciding it could change the outcome of an earlier
-- cast of the same sender that is still waiting. In every other case it is decided at once.
--
-- Say that Ana has 20 left of 20, and a check of her holdings, which could raise that to 300, is open:
--   a tip of 15                   goes now: it fits whatever the answer is
--   a tip of 100                  waits: it fits only if the check succeeds
--   a tip of 15, after that 100   goes now: there is room for it, and with 300 there is room for both
--   a tip of 15, after one of 290 waits: with 300, it would take points that the earlier tip needs
create function bren.cast_must_wait(p_cast bren.waiting_casts, p_sender bren.identities, p_allowance jsonb)
returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_kind text := p_cast.request #>> '{intent,kind}';
  v_total integer := p_allowance ->> 'total';
  v_remaining integer := p_allowance ->> 'remaining';
  v_lacks_address boolean := v_kind = 'tip' and not bren.has_verified_address(p_sender.id);
  -- The costs of the sender's earlier casts that still wait.
  v_ahead bigint[];
  v_open_checks text[];
  -- The allowance if every open check succeeds.
  v_best_total integer;
begin
  -- An answer that nobody asked for goes only to someone with an allowance, so it waits to know.
  if v_kind in ('refused', 'link_code') and not p_cast.request -> 'intent' ? 'unprompted' then
    return false;
  end if;
  v_ahead := array(
    select cost from bren.waiting_casts
    where sender_identity_id = p_sender.id and sent_at <= p_cast.sent_at
      and (p_cast.id is null or (sent_at, id) < (p_cast.sent_at, p_cast.id)));
  if v_kind = 'tip' and not v_lacks_address and p_cast.cost <= v_remaining and v_ahead = '{}' then
    return false;
  end if;

  select coalesce(array_agg(kind), '{}'), greatest(v_total, max(allowance)) into v_open_checks, v_best_total
  from bren.farcaster_check_kinds as kinds
  where not exists (
    select from bren.farcaster_checks
    where identity_id = p_sender.id and kind = kinds.kind and answered_at >= p_cast.needs_answers_since);

  if v_ahead <> '{}' then
    -- A tip may go first if there is room for it whether the checks raise the allowance or not.
    return v_kind <> 'tip' or v_lacks_address or (
      select p_cast.cost + coalesce(sum(cost) filter (where cost <= v_remaining), 0) > v_remaining
        or p_cast.cost + sum(cost) > v_remaining + v_best_total - v_total
      from unnest(v_ahead) as cost);
  end if;

  return case
    when v_lacks_address then 'profile' = any (v_open_checks)
    when v_kind = 'tip' then v_best_total > v_total
    -- The profile may show an address that is listed.
    when v_kind = 'invite' then 'profile' = any (v_open_checks) and not exists (
      select from bren.held_tiers join bren.invite_quotas using (tier) where member_id = p_sender.member_id)
    when v_kind in ('ask', 'refused')
      or p_cast.request #>> '{intent,topic}' in ('allowance', 'balance') then v_total = 0 and v_best_total > 0
    else false
  end;
end $$;
