create type bren.held_tip_claim as (tip_id bigint, member_id bigint);

-- The tips that these people collect by being in this group. Expiry is judged here, not by cron.
create function bren.held_tips_for(p_group bren.chats, p_people jsonb, p_present_ids text[]) returns bren.held_tip_claim[]
language plpgsql stable set search_path = '' as $$
declare
  v_handle text;
  v_claims bren.held_tip_claim[] := '{}';
begin
  for v_index in 0 .. jsonb_array_length(p_people) - 1 loop
    v_handle := p_people -> v_index ->> 'handle';
    continue when not p_people -> v_index ->> 'id' = any (p_present_ids);
    perform from bren.tips where platform = p_group.platform and held_for = v_handle and status = 'held' limit 1;
    continue when not found;
    v_claims := v_claims || array(
      select (tips.id, identities.member_id)::bren.held_tip_claim
      from bren.tips
      join bren.messages on messages.id = message_id
      join bren.chats as given_in on given_in.id = messages.chat_id
      join bren.identities on identities.platform = p_group.platform and identities.handle = v_handle
        and identities.external_id = p_people -> v_index ->> 'id'
      where tips.platform = p_group.platform and tips.held_for = v_handle and tips.status = 'held'
        and tips.held_until > bren.now()
        and bren.tip_reaches(given_in, sender_identity_id, coalesce(p_group.moved_to, p_group.external_id)));
  end loop;
  return v_claims;
end $$;

-- The caller has locked the tips and their claimants with bren.lock_accounts.
create function bren.release_held_tips(p_claims bren.held_tip_claim[]) returns void
language plpgsql set search_path = '' as $$
begin
  -- Otherwise tipping a free handle and then taking it would be a way to tip oneself.
  perform bren.reverse_tips(
    array(
      select tips.id from unnest(p_claims) as claim
      join bren.tips on tips.id = claim.tip_id
      join bren.members on members.id = claim.member_id
      where tips.status = 'held' and (tips.sender_id = claim.member_id or members.blocked)),
    'returned', 'The name was taken by the sender or by a blocked member');

  with released as (
    update bren.tips set status = 'paid', recipient_id = claim.member_id
    from unnest(p_claims) as claim
    where tips.id = claim.tip_id and tips.status = 'held'
    returning tips.*
  )
  insert into bren.ledger (kind, tip_id, receiver_id, amount, day, platform, value)
  select 'release', id, recipient_id, amount, day, platform, value from released;
end $$;
