-- Badges that are queued already are still sent.
create function bren.pause_campaign(p_campaign_id bigint, p_is_paused boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_slug text;
begin
  update bren.campaigns set is_paused = p_is_paused is not false where id = p_campaign_id returning slug into v_slug;
  if not found then
    perform bren.reject('unknown_campaign', 'There is no such campaign.');
  end if;
  perform bren.log_admin_act(v_admin_id,
    'pause_campaign', jsonb_build_object('campaign', v_slug, 'isPaused', p_is_paused));
end $$;

create function public.pause_campaign(campaign_id bigint, is_paused boolean) returns void
language sql set search_path = '' as $$ select bren.pause_campaign(campaign_id, is_paused) $$;

grant execute on function bren.pause_campaign, public.pause_campaign to authenticated;
