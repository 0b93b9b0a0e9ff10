-- Pays the held tips whose owners a message shows, and returns the tips that it would undo. The two
-- are one step because all the earlier tips that a message can change, and all their members, must be
-- locked in one call. A plain tip changes none, and locks only its sender, in bren.give_tips.
create function bren.lock_and_release_tips(
  p_chat bren.chats, p_present_ids text[], p_sender bren.identities, p_lines bren.tip_line[], p_request jsonb
) returns bigint[]
language plpgsql set search_path = '' as $$
declare
  v_is_undo boolean := p_request #>> '{intent,kind}' = 'undo';
  v_releases bren.tip_release[] := bren.held_tips_for(p_chat, p_request -> 'people', p_present_ids);
  v_undo_ids bigint[] := '{}';
begin
  if v_is_undo then
    v_undo_ids := bren.last_tips(p_sender.member_id);
  end if;
  if v_is_undo or cardinality(v_releases) > 0 then
    perform bren.lock_accounts(
      v_undo_ids || array(select tip_id from unnest(v_releases)),
      p_sender.member_id || array(select member_id from unnest(v_releases) union all select member_id
        from unnest(p_lines)));
  end if;
  if cardinality(v_releases) > 0 then
    perform bren.release_held_tips(v_releases);
  end if;
  return v_undo_ids;
end $$;
