-- For the database's owner: gives a waiting name, or an old row that had no account, to an account.
-- Returns the points that its member then has.
create function bren.assign_imported(p_who text, p_platform text, p_external_id text) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_external_id text := bren.checked_account_id(lower(p_platform), p_external_id);
  v_platform bren.platform := lower(p_platform);
  v_name text := lower(ltrim(p_who, '@'));
  v_member_id bigint;
begin
  perform bren.lock_membership();
  select member_id into v_member_id from bren.imported_rows
  where source in ('User', 'SlackUser') and id = p_who
    and member_id is not null and not exists (select from bren.identities where member_id = imported_rows.member_id);

  if found then
    perform bren.link_members(v_member_id, (bren.ensure_identity(v_platform, v_external_id)).member_id, 'assigned');
  elsif not exists (select from bren.waiting_names where platform = v_platform and name = v_name) then
    perform bren.reject('not_waiting',
      format('"%s" is neither a name that is waiting on %s nor the id of a row that has no account.', p_who,
        v_platform));
  elsif not bren.settle_name(v_platform, v_name, v_external_id, 'assigned') then
    perform bren.reject('has_sign_in',
      'That would join a member who signs in to accounts that they have not proved. They can link them in Settings.');
  end if;
  return (
    select bren.points(member_id, 'received', 'all') from bren.identities
    where platform = v_platform and external_id = v_external_id);
end $$;
