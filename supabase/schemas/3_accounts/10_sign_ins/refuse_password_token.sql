-- Auth's Custom Access Token hook, which `bren deploy` turns on. Bren takes a password for nobody, but
-- Auth would let it sign the address's owner out, or start to change the address.
create function bren.refuse_password_token(event jsonb) returns jsonb
language sql immutable set search_path = '' as $$
  select case
    when event ->> 'authentication_method' = 'password' or event @? 'lax $.claims.amr[*] ? (@.method == "password")'
    then jsonb_build_object('error', jsonb_build_object(
      'http_code', 403, 'message', 'There are no passwords here. Sign in with an emailed code.'))
    else jsonb_build_object('claims', event -> 'claims')
  end
$$;
