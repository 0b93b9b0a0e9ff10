-- Invites all of these accounts, or none. The caller has locked them.
create function bren.give_invites(p_inviter bren.identities, p_fids text[]) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_invitee_ids bigint[] := array(select id from bren.identities
    where platform = 'farcaster' and external_id = any (p_fids));
  v_sponsor_id bigint;
  v_is_reduced boolean;
  v_allowance integer;
  v_left integer;
  v_refusal text;
begin
  perform bren.lock_accounts('{}', array[p_inviter.member_id]);
  select holder_id, gives_reduced into v_sponsor_id, v_is_reduced
  from bren.held_tiers join bren.invite_quotas using (tier)
  where member_id = p_inviter.member_id order by gives_reduced, holder_id limit 1;
  select least(allowance, case when v_is_reduced then reduced_allowance end) into v_allowance
  from bren.tiers where name = 'INVITED';
  v_left := bren.invites_left(p_inviter.member_id) - cardinality(v_invitee_ids);

  select case
    when v_sponsor_id is null then 'cannot_invite'
    when bool_or(member_id = p_inviter.member_id) then 'self_invite'
    when bool_or(blocked) then 'recipient_blocked'
    when bool_or((bren.allowance(member_id) ->> 'total')::integer >= v_allowance) then 'needs_no_invite'
    when v_left < 0 then 'out_of_invites'
  end into v_refusal
  from bren.identities join bren.members on members.id = member_id where identities.id = any (v_invitee_ids);
  if v_refusal is not null then
    return bren.refusal(v_refusal, null);
  end if;

  insert into bren.invites (inviter_identity_id, sponsor_identity_id, invitee_identity_id)
  select p_inviter.id, nullif(v_sponsor_id, p_inviter.id), unnest(v_invitee_ids);
  insert into bren.tier_grants as grants (identity_id, source, tier, is_reduced)
  select unnest(v_invitee_ids), 'invite', 'INVITED', v_is_reduced
  on conflict (identity_id, source) do update set is_reduced = grants.is_reduced and excluded.is_reduced;
  return jsonb_build_object('kind', 'invited', 'allowance', v_allowance, 'invitesLeft', v_left);
end $$;
