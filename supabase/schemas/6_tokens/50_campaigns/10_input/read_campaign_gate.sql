-- The cast may be left for later, since it cannot hold the campaign's link until there is one.
create function bren.read_campaign_gate(p_fields jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_fid_advice constant text := 'Give the account''s fid, which is a whole number such as 3.';
  v_hash text := lower(bren.campaign_field(p_fields, 'cast_hash', '0x[0-9a-fA-F]{40}',
    'A cast''s hash is 0x and 40 hexadecimal digits. The short one in its link is not enough.', false));
begin
  return jsonb_build_object(
    'like', bren.campaign_flag(p_fields, 'like'),
    'recast', bren.campaign_flag(p_fields, 'recast'),
    'cast_hash', v_hash,
    'cast_fid', bren.campaign_number(p_fields, 'cast_fid', c_fid_advice, v_hash is not null),
    'follow_fid', bren.campaign_number(p_fields, 'follow_fid', c_fid_advice, false));
end $$;
