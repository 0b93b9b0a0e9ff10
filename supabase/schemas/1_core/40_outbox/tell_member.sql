create function bren.tell_on_slack(p_account_id text, p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.enqueue('slack', slack_user, jsonb_build_object(
    'outcome', p_outcome, 'target', jsonb_build_object('kind', 'direct', 'user', slack_user)))
  from split_part(p_account_id, ':', 2) as slack_user where slack_user <> '';
end $$;

-- Sends an outcome privately to each of a member's Telegram and Slack accounts.
create function bren.tell_member(p_member_id bigint, p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  -- A private chat has its user's id. A name that came with an import is no account.
  perform bren.enqueue('telegram', external_id, jsonb_build_object('outcome', p_outcome))
  from bren.identities where member_id = p_member_id and platform = 'telegram' and external_id not like 'name=%';

  perform bren.tell_on_slack(external_id, p_outcome)
  from bren.identities where member_id = p_member_id and platform = 'slack' and not deactivated;
end $$;
