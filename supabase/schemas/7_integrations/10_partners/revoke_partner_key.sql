-- The points that the key has awarded stay. Revoking twice changes nothing.
create function bren.revoke_partner_key(p_key_id bigint) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_partner text := (
    select name from bren.partner_keys join bren.partners on partners.id = partner_id where partner_keys.id = p_key_id);
begin
  if v_partner is null then
    perform bren.reject('unknown_key', 'There is no such key.');
  end if;
  update bren.partner_keys set revoked_at = bren.now() where id = p_key_id and revoked_at is null;
  if found then
    perform bren.log_admin_act(v_admin_id,
      'revoke_partner_key', jsonb_build_object('key_id', p_key_id, 'partner', v_partner));
  end if;
end $$;

create function public.revoke_partner_key(key_id bigint) returns void
language sql set search_path = '' as $$ select bren.revoke_partner_key(key_id) $$;

grant execute on function bren.revoke_partner_key, public.revoke_partner_key to authenticated;
