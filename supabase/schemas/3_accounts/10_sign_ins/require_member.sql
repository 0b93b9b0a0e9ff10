-- The first statement of every member's function. Returns the caller's member, which stays theirs
-- until the transaction ends; on a first sign-in it creates one. Only a function that links or
-- unlinks passes p_changes_membership.
create function bren.require_member(p_changes_membership boolean default false) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_user_id uuid := bren.current_user_id();
  v_email text := (select lower(email) from auth.users where id = v_user_id and email_confirmed_at is not null);
  v_identity bren.identities;
begin
  if v_email is null then
    raise insufficient_privilege using message = 'Sign in first.', hint = 'not_signed_in';
  elsif p_changes_membership then
    perform bren.lock_membership();
  else
    perform bren.pin_membership();
  end if;

  if bren.current_member_id() is null then
    if not exists (select from bren.sign_ins where email = v_email) then
      v_identity := bren.ensure_identity('email', v_email);
      insert into bren.sign_ins (identity_id, email) values (v_identity.id, v_email) on conflict do nothing;
    end if;
    update bren.sign_ins set auth_user_id = v_user_id where email = v_email and auth_user_id is null;
    if bren.current_member_id() is null then
      raise insufficient_privilege using
        message = 'This email address belongs to an account that now signs in with another.', hint = 'email_in_use';
    end if;
  end if;
  return bren.current_member_id();
end $$;
