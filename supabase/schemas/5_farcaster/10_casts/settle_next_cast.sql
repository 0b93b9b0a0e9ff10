-- Decides an account's earliest waiting cast if it now can be, and says whether to try the next.
create function bren.settle_next_cast(p_fid text) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_request jsonb := (
    select request from bren.waiting_casts join bren.identities on identities.id = sender_identity_id
    where platform = 'farcaster' and external_id = p_fid order by sent_at, waiting_casts.id limit 1);
begin
  if v_request is null then
    return false;
  end if;
  return not bren.receive_cast(v_request, (select version from bren.settings)) ? 'waiting';
end $$;
