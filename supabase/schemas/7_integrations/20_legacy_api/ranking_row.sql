-- A member's four counters and rank, or null when they are off the boards. A member with no
-- points is not listed in the standings, and ranks behind everyone who has some.
create function bren.ranking_row(p_member_id bigint, p_sort text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_counters jsonb := coalesce(
    (select to_jsonb(standings) - 'member_id' from bren.standings where member_id = p_member_id),
    '{"tipsReceived": 0, "tipsSent": 0, "tipsReceivedCount": 0, "tipsSentCount": 0}');
  v_own bigint := v_counters ->> p_sort;
  v_side bren.side := case when starts_with(p_sort, 'tipsSent') then 'given' else 'received' end;
  v_counts_tips boolean := p_sort like '%Count';
begin
  if not exists (select from bren.members where id = p_member_id)
    or exists (select from bren.off_boards where member_id = p_member_id)
  then
    return null;
  end if;
  return v_counters || jsonb_build_object('rank', 1 + (
    select count(*) from bren.totals
    where side = v_side and case when v_counts_tips then tips else points end > v_own
      and member_id not in (select member_id from bren.off_boards)));
end $$;

create function bren.address_ranking_row(p_address text, p_sort text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := bren.member_at_address(p_address);
begin
  return bren.ranking_row(v_member_id, p_sort) || bren.public_accounts(v_member_id);
end $$;
