-- Sends an outcome privately to each of a member's Telegram and Slack accounts.
create function bren.tell_member(p_member_id bigint, p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  -- A private chat has its user's id.
  perform bren.enqueue('telegram', external_id, jsonb_build_object('outcome', p_outcome))
  from bren.identities where member_id = p_member_id and platform = 'telegram';

  perform bren.enqueue('slack', slack_user, jsonb_build_object(
    'outcome', p_outcome, 'target', jsonb_build_object('kind', 'direct', 'user', slack_user)))
  from bren.identities, split_part(external_id, ':', 2) as slack_user
  where member_id = p_member_id and platform = 'slack' and slack_user <> '' and not deactivated;
end $$;
