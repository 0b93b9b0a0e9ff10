-- The names that these accounts have on Farcaster, by fid. Null where none has been seen.
create function bren.farcaster_names(p_fids jsonb) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select coalesce(jsonb_object_agg(external_id, coalesce(handle, display_name)), '{}') from bren.identities
    where platform = 'farcaster' and external_id = any (array(select jsonb_array_elements_text(p_fids))));
end $$;
