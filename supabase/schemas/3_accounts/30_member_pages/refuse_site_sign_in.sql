-- A link or a cast is easy to trick somebody into, so neither joins a member whom the site can sign in.
create function bren.refuse_site_sign_in(p_other_member_id bigint) returns void
language plpgsql stable set search_path = '' as $$
begin
  if exists (select from bren.identities where member_id = p_other_member_id and platform in ('wallet', 'email')) then
    perform bren.reject('has_sign_in',
      'This account belongs to a member who already signs in another way. '
      'If that is you, sign out and sign in that way. '
      'Then, in Settings, link your wallet, or unlink this account and ask for a new link.');
  end if;
end $$;
