-- The tips that a joined member has received since a link, and which side has an account on each one's platform.
create function bren.tips_since_link(p_link bren.links, p_snapshot bren.link_snapshots)
returns table (tip_id bigint, fits_survivor boolean, fits_absorbed boolean)
language plpgsql stable set search_path = '' as $$
declare
  v_survivors bren.platform[] := array(
    select platform from bren.identities
    where id = any (bren.accounts_in(p_snapshot.heir)) and external_id not like 'name=%');
  v_absorbeds bren.platform[] := array(
    select platform from bren.identities
    where id = any (bren.accounts_in(p_snapshot.absorbed)) and external_id not like 'name=%');
begin
  return query
  select tips.id, tips.platform = any (v_survivors), tips.platform = any (v_absorbeds)
  from bren.tips
  where recipient_id = p_link.heir_id and status = 'paid' and exists (
    select from bren.ledger
    where ledger.tip_id = tips.id and kind <> 'move' and receiver_id is not null
      and ledger.id > p_snapshot.after_entry);
end $$;

-- Why this link cannot be reversed now, as {code, message}, or null if it can.
create function bren.reversal_obstacle(p_link bren.links) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_before bren.link_snapshots;
  v_accounts bigint[];
  v_members bigint[];
  v_obstacle text[];
begin
  select * into v_before from bren.link_snapshots where link_id = p_link.id;
  v_accounts := bren.accounts_in(v_before.heir) || bren.accounts_in(v_before.absorbed);
  -- An account that was unlinked since is a member of its own, and goes back too.
  v_members := p_link.heir_id || array(select member_id from bren.identities where id = any (v_accounts));

  v_obstacle := case
    when p_link.reversed_at is not null then
      array['already_reversed', 'This link has been reversed already.']
    when bren.now() >= bren.reversible_until(p_link) or v_before.link_id is null then
      array['too_late', 'A link can be reversed for 7 days, and this one is older.']
    when bren.survivor_of(p_link.heir_id) <> p_link.heir_id
      or exists (select from bren.identities where member_id = any (v_members) and id <> all (v_accounts))
      or exists (
        select from bren.links
        where id > p_link.id and reversed_at is null and (heir_id = any (v_members) or absorbed_id = any (v_members)))
    then
      array['linked_since', 'One of these accounts has been linked again since. Reverse the later link first.']
    when exists (
      select from bren.point_assignments join bren.epochs on number = epoch
      where member_id = p_link.heir_id and status <> 'abandoned'
        and epoch <> all (bren.ids_in(v_before.heir -> 'assignedIn')))
    then
      array['assigned_since', 'An epoch has assigned this member''s points since the link.']
    when exists (select from bren.epochs where status = 'assigning') then
      array['epoch_under_way', 'An epoch is assigning points just now. Try again when it has finished.']
    when exists (
      select from bren.tips join bren.ledger on tip_id = tips.id and kind = 'tip'
      where sender_id = p_link.heir_id and status in ('paid', 'held') and ledger.id > v_before.after_entry)
    then
      array['spent_since', 'This member has tipped since the link. To reverse it, void those tips first.']
    when exists (
      select from bren.events join bren.affiliates on affiliates.id = affiliate_id
      where member_id = p_link.heir_id and created_at >= p_link.linked_at and refunded_value < total_value)
    then
      array['budget_spent_since',
        'This member has created an event since the link, and not all of its value has come back.']
    when exists (select from bren.tips_since_link(p_link, v_before) where fits_survivor and fits_absorbed) then
      array['unclear_tips', 'Both sides have an account where this member has been tipped since the link, '
        'so those tips could be for either. To reverse it, void them first.']
    when (
      select sum(amount) < 0 from bren.awards
      where member_id = p_link.heir_id and id <> all (bren.ids_in(v_before.history -> 'awards')))
    then
      array['bonus_taken_since',
        'A bonus that belongs to the other side has been taken away since the link. Give it back first.']
  end;
  return case when v_obstacle is not null then jsonb_build_object('code', v_obstacle[1], 'message', v_obstacle[2]) end;
end $$;
