-- Creates a campaign from a form's fields, or with an id replaces all but its kind and its link. Returns the id.
create function bren.save_campaign(p_campaign_id bigint, p_fields jsonb) returns bigint
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_campaign bren.campaigns;
begin
  select * into v_campaign from bren.campaigns where id = p_campaign_id for no key update;
  if p_campaign_id is not null and not found then
    perform bren.reject('unknown_campaign', 'There is no such campaign.');
  end if;
  v_campaign.kind := coalesce(v_campaign.kind, p_fields ->> 'kind');
  v_campaign.title := bren.campaign_field(p_fields, 'title', '.{1,80}', 'A title has from 1 to 80 characters.');
  v_campaign.slug := coalesce(v_campaign.slug, bren.campaign_field(p_fields, 'slug', '[a-z0-9][a-z0-9-]{0,29}',
    'Use up to 30 lower-case letters, digits and dashes, such as spring-meetup.'));
  v_campaign.description := bren.campaign_field(p_fields, 'description', '.{1,200}',
    'That is over 200 characters.', false);
  v_campaign.picture := bren.require_campaign_picture(nullif(btrim(p_fields ->> 'picture'), ''), 'picture',
    'The picture');
  v_campaign.is_square := bren.campaign_flag(p_fields, 'is_square');
  v_campaign.details := bren.read_campaign_details(v_campaign.kind, p_fields);
  v_campaign.gate := bren.read_campaign_gate(p_fields);

  if p_campaign_id is null then
    insert into bren.campaigns (slug, kind, title, description, picture, is_square, details, gate)
    values (v_campaign.slug, v_campaign.kind, v_campaign.title, v_campaign.description, v_campaign.picture,
      v_campaign.is_square, v_campaign.details, v_campaign.gate)
    on conflict (slug) do nothing
    returning id into v_campaign.id;
    if not found then
      perform bren.reject('bad_slug', 'Another campaign has that link.');
    end if;
  elsif (v_campaign.details ->> 'supply')::bigint < (select count(*) from bren.badge_claims
    where campaign_id = p_campaign_id) then
    perform bren.reject('bad_supply', 'More than that have been claimed already.');
  else
    update bren.campaigns
    set title = v_campaign.title, description = v_campaign.description, picture = v_campaign.picture,
      is_square = v_campaign.is_square, details = v_campaign.details, gate = v_campaign.gate
    where id = p_campaign_id;
  end if;

  perform bren.log_admin_act(v_admin_id, 'save_campaign', jsonb_build_object(
    'campaign', v_campaign.slug, 'title', v_campaign.title, 'details', v_campaign.details, 'gate', v_campaign.gate));
  return v_campaign.id;
end $$;

create function public.save_campaign(fields jsonb, campaign_id bigint default null) returns bigint
language sql set search_path = '' as $$ select bren.save_campaign(campaign_id, fields) $$;

grant execute on function bren.save_campaign, public.save_campaign to authenticated;
