-- Puts back one side's own row, accounts and claims. A block or a hiding that came after the link stays on both.
create function bren.restore_member(p_member_id bigint, p_own jsonb, p_other jsonb, p_joined bren.members) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.members
  set merged_into = null, merged_after_entry = null, created_at = (p_own ->> 'createdAt')::timestamptz,
    hidden = p_joined.hidden and ((p_own ->> 'hidden')::boolean or not (p_other ->> 'hidden')::boolean),
    blocked = p_joined.blocked and ((p_own ->> 'blocked')::boolean or not (p_other ->> 'blocked')::boolean)
  where id = p_member_id;

  update bren.identities
  set linked_at = account.linked_at, member_id = case member_id when p_joined.id then p_member_id else member_id end
  from jsonb_to_recordset(p_own -> 'accounts') as account (id bigint, linked_at timestamptz)
  where identities.id = account.id;

  delete from bren.claimants where member_id = p_member_id;
  insert into bren.claimants (member_id, assigned, chosen_wallet)
  select p_member_id, coalesce(sum(point_assignments.points), 0), p_own ->> 'chosenWallet'
  from bren.point_assignments join bren.epochs on number = epoch
  where member_id = any (bren.selves_of(p_member_id)) and status <> 'abandoned'
  having count(*) > 0 or p_own ->> 'chosenWallet' is not null;
end $$;

-- Undoes bren.merge_members, for a link that has no obstacle. The caller holds bren.lock_membership().
create function bren.split_members(p_link bren.links) returns void
language plpgsql set search_path = '' as $$
declare
  v_before bren.link_snapshots;
  v_joined bren.members;
  v_account record;
begin
  delete from bren.link_snapshots where link_id = p_link.id returning * into strict v_before;
  select * into v_joined from bren.members where id = p_link.heir_id;

  perform bren.split_points(p_link, v_before);
  -- The absorbed member first, or their assignments would still count as the survivor's.
  perform bren.restore_member(p_link.absorbed_id, v_before.absorbed, v_before.heir, v_joined);
  perform bren.restore_member(p_link.heir_id, v_before.heir, v_before.absorbed, v_joined);
  perform bren.split_affiliates(p_link.heir_id, p_link.absorbed_id, v_before.heir, v_before.absorbed);
  perform bren.restore_waiting_account(v_before.waiting_account);
  update bren.identities set allowance_member_id = p_link.absorbed_id
  where allowance_member_id = p_link.heir_id and id = any (bren.ids_in(v_before.history -> 'allowances'));
  update bren.imported_rows set member_id = p_link.absorbed_id
  where (source, id) in (select *
    from jsonb_to_recordset(v_before.history -> 'importedRows') as listed (source text, id text));

  -- Unlinking leaves the points behind, so it is how a thief would keep them. Such an account goes back to its side.
  for v_account in
    select unnest(bren.accounts_in(v_before.heir)) as id, p_link.heir_id as side_id
    union all
    select unnest(bren.accounts_in(v_before.absorbed)), p_link.absorbed_id
  loop
    perform bren.merge_members(bren.survivor_of(v_account.side_id),
      (select member_id from bren.identities where id = v_account.id));
    -- A proof that was made while they were one must not join them again.
    delete from bren.link_tokens where identity_id = v_account.id and used_at is null;
    delete from bren.farcaster_link_codes where v_account.id in (sign_in_id, claimant_id);
  end loop;
end $$;
