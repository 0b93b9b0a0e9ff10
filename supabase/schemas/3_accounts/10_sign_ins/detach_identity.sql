-- Makes an account a member of its own again. Points stay behind, and so does its allowance until
-- the period ends, so unlinking never yields a fresh one. The caller holds bren.lock_membership().
create function bren.detach_identity(p_identity_id bigint) returns void
language plpgsql set search_path = '' as $$
declare
  v_new_member_id bigint;
begin
  insert into bren.members (hidden, blocked)
  select hidden, blocked from bren.members where id = (select member_id from bren.identities where id = p_identity_id)
  returning id into v_new_member_id;

  perform bren.bind_allowance(p_identity_id);
  update bren.identities set member_id = v_new_member_id where id = p_identity_id;
  delete from bren.link_tokens where identity_id = p_identity_id and used_at is null;
end $$;
