-- Calls the worker if any lane is ready, or will be before the next run. Returns how many are.
create function bren.wake_worker() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_lanes bigint := (select count(*) from bren.waiting_lanes where ready_at <= bren.now() + interval '45 seconds');
  v_api_url text;
  v_secret_key text;
begin
  if v_lanes = 0 then
    return 0;
  end if;

  select decrypted_secret into v_api_url from vault.decrypted_secrets where name = 'bren_api_url';
  select decrypted_secret into v_secret_key from vault.decrypted_secrets where name = 'bren_secret_key';
  if v_api_url is null or v_secret_key is null then
    raise exception 'The worker cannot be called: Vault needs the secrets bren_api_url and bren_secret_key';
  end if;
  perform net.http_post(
    url := rtrim(v_api_url, '/') || '/functions/v1/worker',
    headers := jsonb_build_object('content-type', 'application/json', 'apikey', v_secret_key),
    body := '{}'::jsonb,
    timeout_milliseconds := 10000);
  return v_lanes;
end $$;
