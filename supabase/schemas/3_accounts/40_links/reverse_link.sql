-- Rejects a link that cannot be reversed. It takes no lock, so a refusal never pauses the tips.
create function bren.require_reversible(p_link_id bigint) returns bren.links
language plpgsql stable set search_path = '' as $$
declare
  v_link bren.links;
  v_obstacle jsonb;
begin
  select * into v_link from bren.links where id = p_link_id;
  if not found then
    perform bren.reject('unknown_link', 'There is no such link.');
  end if;
  v_obstacle := bren.reversal_obstacle(v_link);
  if v_obstacle is not null then
    perform bren.reject(v_obstacle ->> 'code', v_obstacle ->> 'message');
  end if;
  return v_link;
end $$;

create function bren.reverse_link(p_link_id bigint, p_reason text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_reason text;
  v_admin_id bigint;
  v_link bren.links;
  v_member_id bigint;
  v_news jsonb;
begin
  -- Not bren.require_admin yet: two callers who had pinned membership could not both go on to lock it.
  perform bren.require_admin_to_read();
  v_reason := bren.checked_reason(p_reason);
  perform bren.require_reversible(p_link_id);
  perform bren.lock_membership();
  perform bren.require_admin();
  -- Asked again, because the answer may have changed during the wait for the lock.
  v_link := bren.require_reversible(p_link_id);

  perform bren.split_members(v_link);
  update bren.links set reversed_at = bren.now() where id = v_link.id;
  -- The admin may have been one of the two.
  v_admin_id := bren.current_member_id();
  perform bren.log_admin_act(v_admin_id,
    'reverse_link', bren.member_details(bren.survivor_of(v_link.heir_id)) || jsonb_build_object(
    'parted_from', bren.member_name(bren.survivor_of(v_link.absorbed_id)), 'link', v_link.id, 'reason', v_reason));

  v_news := jsonb_build_object('kind', 'link_reversed', 'name', v_link.imported_as);
  foreach v_member_id in array array[bren.survivor_of(v_link.heir_id), bren.survivor_of(v_link.absorbed_id)] loop
    if v_link.route in ('imported_name', 'import', 'assigned') then
      perform bren.tell_of_automatic_link(v_member_id, v_link, v_news);
    else
      perform bren.tell_member(v_member_id, v_news);
    end if;
    perform bren.notify_in_mini_app(v_member_id, 'reversal-' || v_link.id, v_news);
  end loop;
end $$;

create function public.reverse_link(link_id bigint, reason text) returns void
language sql set search_path = '' as $$ select bren.reverse_link(link_id, reason) $$;

grant execute on function bren.reverse_link, public.reverse_link to authenticated;
