-- What a link blends of two members, and so cannot be worked out again afterwards.
create function bren.member_state(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object(
      'hidden', hidden, 'blocked', blocked, 'createdAt', created_at,
      'accounts', to_jsonb(array(
        select jsonb_build_object('id', id, 'linked_at', linked_at) from bren.identities
        where member_id = p_member_id)),
      'chosenWallet', chosen_wallet,
      'assignedIn', to_jsonb(array(select epoch from bren.point_assignments where member_id = p_member_id)),
      'guestAt', to_jsonb(array(select event_id from bren.event_guests where member_id = p_member_id)),
      'affiliates', bren.affiliates_of(p_member_id))
    from bren.members left join bren.claimants on claimants.member_id = members.id where members.id = p_member_id);
end $$;

-- What a link hands from the absorbed member to the surviving one.
create function bren.member_history(p_absorbed bigint, p_survivor bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_build_object(
    'given', to_jsonb(array(select id from bren.tips where sender_id = p_absorbed)),
    'received', to_jsonb(array(select id from bren.tips where recipient_id = p_absorbed)),
    'awards', to_jsonb(array(select id from bren.awards where member_id = p_absorbed)),
    'totals', to_jsonb(array(select totals from bren.totals where member_id = p_absorbed)),
    'spending', to_jsonb(array(select spending from bren.spending where member_id = p_absorbed)),
    'boards', to_jsonb(array(select places from bren.places_on_boards(p_absorbed) as places)),
    'importedRows', to_jsonb(array(
      select jsonb_build_object('source', source, 'id', id) from bren.imported_rows where member_id = p_absorbed)),
    -- The accounts whose allowance is the absorbed member's. Any that is bound to the survivor later must go back.
    'allowances', to_jsonb(array(
      (select id from bren.identities where p_absorbed in (member_id, allowance_member_id)
       union select holder_id from bren.held_tiers where member_id = p_absorbed)
      except select id from bren.identities
      where allowance_member_id = p_survivor and bren.is_in_this_period(allowance_bound_on)
      except select holder_id from bren.held_tiers where member_id = p_survivor)));
end $$;

create function bren.ids_in(p_list jsonb) returns bigint[]
language sql immutable set search_path = '' as $$ select array(select jsonb_array_elements_text(p_list)::bigint) $$;

-- The ids of the accounts in a bren.member_state.
create function bren.accounts_in(p_state jsonb) returns bigint[]
language sql immutable set search_path = '' as $$
  select bren.ids_in(jsonb_path_query_array(p_state, '$.accounts[*].id')) $$;
