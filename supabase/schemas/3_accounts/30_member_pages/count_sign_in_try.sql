-- The site calls this before it gives Auth a typed code, so tries made at once are all counted. It gives
-- the seconds to wait, or null. Only an address with a code waiting gets a row. The email's link is not
-- counted, so a stranger's wrong codes never shut the owner out.
create function bren.count_sign_in_try(p_email text) returns integer
language plpgsql security definer set search_path = '' as $$
declare
  v_user_id uuid := (
    select id from auth.users
    where email = lower(p_email) and (confirmation_token <> '' or recovery_token <> '') limit 1);
begin
  if v_user_id is null then
    return null;
  end if;
  return bren.count_try('sign-in codes of ' || v_user_id, 10);
end $$;
comment on function bren.count_sign_in_try
  is 'Open to anyone: it comes before signing in, and does no more than a wrong code does.';

create function public.count_sign_in_try(email text) returns integer
language sql set search_path = '' as $$ select bren.count_sign_in_try(email) $$;

grant execute on function bren.count_sign_in_try, public.count_sign_in_try to anon, authenticated;

create function bren.forget_my_sign_in_tries() returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member();
  delete from bren.rate_limits where key = 'sign-in codes of ' || (select bren.current_user_id());
end $$;

create function public.forget_my_sign_in_tries() returns void
language sql set search_path = '' as $$ select bren.forget_my_sign_in_tries() $$;

grant execute on function bren.forget_my_sign_in_tries, public.forget_my_sign_in_tries to authenticated;
