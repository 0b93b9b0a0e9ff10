create function bren.has_sign_in(p_member_id bigint) returns boolean
language sql stable set search_path = '' as $$
  select exists (select from bren.identities join bren.sign_ins on identity_id = id where member_id = p_member_id)
$$;
