-- The site checks the domain and the signature, and so does every client that reads the manifest.
create function bren.set_account_association(p_header text, p_payload text, p_signature text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_association jsonb := jsonb_build_object('header', p_header, 'payload', p_payload, 'signature', p_signature);
begin
  if exists (
    select from unnest(array[p_header, p_payload, p_signature]) as part
    where part is null or length(part) > 8000 or part !~ '^[A-Za-z0-9_+/-]+={0,2}$'
  ) then
    perform bren.reject('bad_association', 'An association has a header, a payload and a signature, each in base64.');
  end if;
  update bren.mini_app_settings set account_association = v_association
  where account_association is distinct from v_association;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_account_association', v_association - 'signature');
  end if;
end $$;

create function public.set_account_association(header text, payload text, signature text) returns void
language sql set search_path = '' as $$ select bren.set_account_association(header, payload, signature) $$;

grant execute on function bren.set_account_association, public.set_account_association to authenticated;
