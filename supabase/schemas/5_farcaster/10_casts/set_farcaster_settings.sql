-- An empty value turns that check off.
create function bren.set_farcaster_settings(p_channel_id text, p_channel_url text, p_score_threshold text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  -- The triggers rewrite many accounts' rows, so casts pause meanwhile, but only for an admin.
  v_admin_id bigint := bren.require_member(p_changes_membership => bren.is_admin());
  v_channel_id text := nullif(lower(ltrim(trim(p_channel_id), '/')), '');
  v_channel_url text := nullif(trim(p_channel_url), '');
  v_threshold text := nullif(trim(p_score_threshold), '');
begin
  perform bren.require_admin_to_read();
  if v_channel_id !~ '^[a-z0-9][a-z0-9-]{0,63}$' then
    perform bren.reject('bad_channel_id', 'A channel is named with letters, digits and dashes, such as base-builds.');
  elsif v_channel_url !~ '^[a-z0-9]+://\S{1,240}$' then
    perform bren.reject('bad_channel_url',
      'The parent URL must be a whole address of under 250 characters, such as https://… or chain://….');
  elsif v_threshold !~ '^(0|0?\.[0-9]{1,6}|1(\.0{1,6})?)$' then
    perform bren.reject('bad_score_threshold', 'The score must be from 0 to 1, such as 0.8.');
  end if;

  update bren.farcaster_settings
  set channel_id = v_channel_id, channel_url = v_channel_url, score_threshold = v_threshold::numeric
  where (channel_id, channel_url, score_threshold) is distinct from (v_channel_id, v_channel_url, v_threshold::numeric);
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_farcaster_settings', jsonb_build_object(
      'channel_id', v_channel_id, 'channel_url', v_channel_url, 'score_threshold', v_threshold));
  end if;
end $$;

create function public.set_farcaster_settings(
  channel_id text default null, channel_url text default null, score_threshold text default null
) returns void
language sql set search_path = '' as $$ select bren.set_farcaster_settings(channel_id, channel_url, score_threshold) $$;

grant execute on function bren.set_farcaster_settings, public.set_farcaster_settings to authenticated;
