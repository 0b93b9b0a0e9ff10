-- Stops a stolen cookie or token. Whoever holds the mailbox or the wallet can sign in again.
create function bren.sign_out_member(p_member_id bigint) returns integer
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_member_id bigint := bren.chosen_member(p_member_id);
  v_ended integer := bren.end_sessions(v_member_id);
begin
  perform bren.log_admin_act(v_admin_id, 'sign_out_member',
    bren.member_details(v_member_id) || jsonb_build_object('sessions', v_ended));
  return v_ended;
end $$;

create function public.sign_out_member(member_id bigint) returns integer
language sql set search_path = '' as $$ select bren.sign_out_member(member_id) $$;

grant execute on function bren.sign_out_member, public.sign_out_member to authenticated;
