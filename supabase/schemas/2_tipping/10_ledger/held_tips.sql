-- A held tip, and the member who turns out to have its handle.
create type bren.tip_release as (tip_id bigint, member_id bigint);

-- The tips that these people collect by being in this group. Expiry is judged here, not by cron.
create function bren.held_tips_for(p_group bren.chats, p_people jsonb, p_present_ids text[]) returns bren.tip_release[]
language plpgsql stable set search_path = '' as $$
declare
  v_handle text;
  v_releases bren.tip_release[] := '{}';
begin
  for v_index in 0 .. jsonb_array_length(p_people) - 1 loop
    v_handle := p_people -> v_index ->> 'handle';
    continue when not p_people -> v_index ->> 'id' = any (p_present_ids);
    perform from bren.tips where platform = p_group.platform and held_for = v_handle and status = 'held' limit 1;
    continue when not found;
    v_releases := v_releases || array(
      select (tips.id, identities.member_id)::bren.tip_release
      from bren.tips
      join bren.messages on messages.id = message_id
      join bren.chats as given_in on given_in.id = messages.chat_id
      join bren.identities on identities.platform = p_group.platform and identities.handle = v_handle
        and identities.external_id = p_people -> v_index ->> 'id'
      where tips.platform = p_group.platform and tips.held_for = v_handle and tips.status = 'held'
        and tips.held_until > bren.now()
        and bren.tip_reaches(given_in, sender_identity_id, coalesce(p_group.moved_to, p_group.external_id)));
  end loop;
  return v_releases;
end $$;

-- The caller has locked the tips and their owners with bren.lock_accounts.
create function bren.release_held_tips(p_releases bren.tip_release[]) returns void
language plpgsql set search_path = '' as $$
begin
  -- Otherwise tipping a free handle and then taking it would be a way to tip oneself.
  perform bren.reverse_tips(
    array(
      select tips.id from unnest(p_releases) as owner
      join bren.tips on tips.id = owner.tip_id
      join bren.members on members.id = owner.member_id
      where tips.status = 'held' and (tips.sender_id = owner.member_id or members.blocked)),
    'returned', 'The name was taken by the sender or by a blocked member');

  with released as (
    update bren.tips set status = 'paid', recipient_id = owner.member_id
    from unnest(p_releases) as owner
    where tips.id = owner.tip_id and tips.status = 'held'
    returning tips.*
  )
  insert into bren.ledger (kind, tip_id, receiver_id, amount, day, platform, value)
  select 'release', id, recipient_id, amount, day, platform, value from released;
end $$;
