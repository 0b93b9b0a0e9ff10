create function bren.tell_admins(p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.tell_member(member_id, p_outcome) from bren.roles where role = 'admin';
end $$;
