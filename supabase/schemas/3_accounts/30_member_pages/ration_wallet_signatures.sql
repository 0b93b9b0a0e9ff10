-- A new wallet costs nothing, and its signature adds rows. Strangers share their network's ration. A
-- wallet that has signed in before has its own, which nobody else can spend.
create function bren.ration_wallet_signatures(p_address text, p_caller inet, p_visitor inet) returns void
language plpgsql set search_path = '' as $$
declare
  c_limit constant integer := 60;
  v_wait integer;
begin
  if exists (
    select from bren.identities join bren.sign_ins on identity_id = id
    where platform = 'wallet' and external_id = p_address and auth_user_id is not null
  ) then
    v_wait := bren.count_try('signatures of ' || p_address, c_limit);
  else
    v_wait := bren.count_network_try('new wallets from ', p_caller, p_visitor, c_limit);
  end if;
  if v_wait is not null then
    perform bren.reject('too_many_sign_ins',
      'Too many wallet sign-ins have come from here. Try again in ten minutes, or sign in by email.');
  end if;
end $$;
