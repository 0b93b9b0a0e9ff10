-- Returns a new key, for the only time. A partner may hold several, so it can change keys with no gap.
create function bren.create_partner_key(p_partner text, p_platform text, p_per_event bigint default null,
  p_per_day bigint default null)
returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_name text := trim(p_partner);
  v_platform text := bren.partner_label('platform', p_platform);
  v_key text := 'bren_partner_' || replace(gen_random_uuid()::text || gen_random_uuid()::text, '-', '');
  v_partner bren.partners;
  v_key_id bigint;
begin
  if coalesce(v_name, '') !~ '^[^[:cntrl:]]{1,60}$' then
    perform bren.reject('bad_partner', 'The partner''s name must be 1 to 60 characters on one line.');
  elsif v_platform = 'ADMIN' or v_platform in (select upper(name::text) from bren.platforms where has_tips) then
    perform bren.reject('bad_platform', format('%s labels Bren''s own points. Choose another platform.', v_platform));
  end if;
  perform bren.check_partner_caps(p_per_event, p_per_day);

  insert into bren.partners (name, platform) values (v_name, v_platform) on conflict do nothing;
  select * into v_partner from bren.partners where platform = v_platform or lower(name) = lower(v_name)
  order by platform = v_platform desc limit 1;
  if (lower(v_partner.name), v_partner.platform) <> (lower(v_name), v_platform) then
    perform bren.reject('partner_mismatch', format(
      '%s has the platform %s. Give both for another key of theirs, or neither for a new partner.',
      v_partner.name, v_partner.platform));
  end if;

  insert into bren.partner_keys (partner_id, key_hash, last_characters, cap_per_event, cap_per_day)
  values (v_partner.id, sha256(convert_to(v_key, 'UTF8')), right(v_key, 4), p_per_event, p_per_day)
  returning id into v_key_id;
  perform bren.log_admin_act(v_admin_id, 'create_partner_key',
    jsonb_strip_nulls(jsonb_build_object('key_id', v_key_id, 'partner', v_partner.name, 'platform', v_platform,
      'cap_per_event', p_per_event, 'cap_per_day', p_per_day)));
  return jsonb_build_object('id', v_key_id, 'key', v_key, 'partner', v_partner.name, 'platform', v_platform);
end $$;

create function public.create_partner_key(
  partner text, platform text, cap_per_event bigint default null, cap_per_day bigint default null
) returns jsonb
language sql set search_path = '' as $$
  select bren.create_partner_key(partner, platform, cap_per_event, cap_per_day) $$;

grant execute on function bren.create_partner_key, public.create_partner_key to authenticated;
