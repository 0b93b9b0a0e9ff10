create function bren.community_settings() returns jsonb
language sql stable security definer set search_path = '' as $$ select bren.settings_json() $$;
comment on function bren.community_settings is 'Open to anyone: every page shows the settings, and none is secret.';

create function public.community_settings() returns jsonb
language sql stable set search_path = '' as $$ select bren.community_settings() $$;

grant execute on function bren.community_settings, public.community_settings to anon, authenticated;
