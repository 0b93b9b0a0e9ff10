-- A Campaign of shared/campaigns/campaign.ts, or null.
create function bren.find_campaign(p_slug text) returns jsonb
language sql stable set search_path = '' as $$
  select to_jsonb(campaigns) from bren.campaigns where slug = p_slug;
$$;

create function bren.find_badge(p_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select to_jsonb(campaigns) from bren.campaigns where id = p_id and kind = 'badge';
$$;
