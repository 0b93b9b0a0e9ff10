-- The first step for every message. Returns the receipt of one that must go no further, or else null.
-- Membership is then pinned, and the message's key is locked if it asks for anything.
create function bren.admit_message(p_settings bren.settings, p_settings_version integer, p_request jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_platform bren.platform := p_request ->> 'platform';
  v_earlier bren.messages;
  v_prompt_id uuid;
  v_unknown_ids text[];
begin
  -- The caller read the text with its cached settings. If they are stale, it must read it again.
  if p_settings.version <> p_settings_version then
    return jsonb_build_object('newSettings', bren.settings_json());
  end if;

  perform bren.pin_membership();
  if p_request #>> '{intent,kind}' <> 'none' then
    perform bren.lock_names(v_platform || ' message', array[p_request ->> 'key']);
    select * into v_earlier from bren.messages where platform = v_platform and key = p_request ->> 'key';
    if not found then
      select id into v_prompt_id from bren.prompts where key = p_request ->> 'key' and platform = v_platform;
      if found then
        v_earlier := (select bren.prompt_message(prompts) from bren.prompts where id = v_prompt_id);
      end if;
    end if;
    if found then
      return jsonb_build_object('outcome', bren.outcome_with_names(v_earlier), 'queued', false, 'repeated', true);
    end if;
  end if;

  if (p_request ->> 'stopAtStrangers')::boolean then
    v_unknown_ids := bren.unknown_users_among(v_platform, p_request -> 'people');
    if cardinality(v_unknown_ids) > 0 then
      return jsonb_build_object('outcome', null, 'queued', false, 'strangers', v_unknown_ids);
    end if;
  end if;
  return null;
end $$;
