-- Posts to an edge function with the secret key. pg_net sends the request once this transaction has committed.
create function bren.call_function(p_path text) returns void
language plpgsql set search_path = '' as $$
declare
  v_api_url text := (select decrypted_secret from vault.decrypted_secrets where name = 'bren_api_url');
  v_secret_key text := (select decrypted_secret from vault.decrypted_secrets where name = 'bren_secret_key');
begin
  if v_api_url is null or v_secret_key is null then
    raise exception 'The % cannot be called: Vault needs the secrets bren_api_url and bren_secret_key', p_path;
  end if;
  perform net.http_post(
    url := rtrim(v_api_url, '/') || '/functions/v1/' || p_path,
    headers := jsonb_build_object('content-type', 'application/json', 'apikey', v_secret_key),
    body := '{}'::jsonb,
    timeout_milliseconds := 10000);
end $$;

create function bren.call_worker() returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.call_function('worker');
end $$;
