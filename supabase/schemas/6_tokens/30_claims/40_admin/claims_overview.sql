-- The dashboard's page: the epoch that is under way, or else a preview of the next.
create function bren.claims_overview() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_obstacle text;
  v_progress jsonb;
  v_rate numeric;
  v_preview jsonb;
begin
  perform bren.require_admin_to_read();
  v_obstacle := bren.claims_obstacle();
  select jsonb_build_object('number', number, 'status', status, 'isSigned', attempt is not null, 'fraction', case status
    when 'assigning' then least(1, assigned_through::real / (select max(id) from bren.members))
    else (select count(*) from bren.tree_pages where epoch = number)::real / (bren.last_tree_page(wallets) + 1) end)
  into v_progress from bren.epochs where status in ('assigning', 'hashing', 'sending');

  select rate into v_rate from bren.distributor;
  if v_rate is not null and v_obstacle is null and v_progress is null then
    v_preview := bren.epoch_preview(bren.now(), v_rate);
  end if;
  v_obstacle := coalesce(v_obstacle, bren.unknown_epochs_obstacle());
  if v_preview ->> 'amount' <> '0' or v_progress -> 'isSigned' = 'false' then
    v_obstacle := coalesce(v_obstacle,
      bren.epoch_refusal(coalesce((v_preview ->> 'amount')::numeric, 0)) ->> 'message');
  end if;

  return jsonb_build_object('obstacle', v_obstacle, 'progress', v_progress, 'claims', (
    select jsonb_build_object(
      'distributor', bren.distributor_json(), 'publisher', publisher, 'rate', v_rate::text, 'problem', problem,
      'claimed', total_claimed::text, 'readAt', read_at,
      'published', (select coalesce(max(total), 0)::text from bren.epochs where status = 'published'),
      'preview', v_preview)
    from bren.distributor));
end $$;

create function public.claims_overview() returns jsonb
language sql set search_path = '' as $$ select bren.claims_overview() $$;

grant execute on function bren.claims_overview, public.claims_overview to authenticated;
