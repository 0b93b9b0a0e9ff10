-- Runs the two-minute job now, as after mending what made casts wait.
create function bren.run_farcaster_catch_up() returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  perform bren.run_job('catch_up_farcaster');
  perform bren.log_admin_act(v_admin_id, 'run_farcaster_catch_up', '{}');
exception when raise_exception or undefined_table then
  perform bren.reject('no_vault_secrets',
    'Catch-up cannot start: Vault needs the secrets bren_api_url and bren_secret_key.');
end $$;

create function public.run_farcaster_catch_up() returns void
language sql set search_path = '' as $$ select bren.run_farcaster_catch_up() $$;

grant execute on function bren.run_farcaster_catch_up, public.run_farcaster_catch_up to authenticated;
