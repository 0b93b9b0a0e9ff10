-- The dashboard's page: the epoch that is under way, or else a preview of the next.
create function bren.claims_overview() returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_obstacle text;
  v_progress jsonb;
begin
  perform bren.require_admin_to_read();
  v_obstacle := bren.claims_obstacle();
  select jsonb_build_object('number', number, 'status', status, 'fraction', case status
    when 'assigning' then least(1, assigned_through::real / (select max(id) from bren.members))
    else (select count(*) from bren.tree_pages where epoch = number)::real / (bren.last_tree_page(wallets) + 1) end)
  into v_progress from bren.epochs where status in ('assigning', 'hashing', 'sending');

  return jsonb_build_object('obstacle', v_obstacle, 'progress', v_progress, 'claims', (
    select jsonb_build_object(
      'distributor', bren.distributor_json(), 'publisher', publisher, 'rate', rate::text, 'problem', problem,
      'claimed', total_claimed::text, 'readAt', read_at,
      'published', (select coalesce(max(total), 0)::text from bren.epochs where status = 'published'),
      'preview', case when rate is not null and v_obstacle is null and v_progress is null
        then bren.epoch_preview(bren.now(), rate) end)
    from bren.distributor));
end $$;

create function public.claims_overview() returns jsonb
language sql set search_path = '' as $$ select bren.claims_overview() $$;

grant execute on function bren.claims_overview, public.claims_overview to authenticated;
