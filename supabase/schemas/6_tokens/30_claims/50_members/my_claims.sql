-- The caller's wallets, any that their points went to before, and what waits for the next epoch.
create function bren.my_claims() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  return (
    select jsonb_build_object(
      'receiving', (select wallet from bren.receiving_wallets where member_id = v_member_id),
      'wallets', array(select distinct wallet from bren.member_wallets where member_id = v_member_id order by 1),
      'formerWallets', array(
        select wallet collate "C" from bren.assigned_wallets(v_member_id) as wallet
        except select wallet from bren.member_wallets where member_id = v_member_id order by 1),
      'points', coalesce(sum(due + recent), 0), 'debt', coalesce(sum(debt), 0))
    from bren.unassigned_points(bren.now(), v_member_id, v_member_id));
end $$;

create function public.my_claims() returns jsonb
language sql set search_path = '' as $$ select bren.my_claims() $$;

grant execute on function bren.my_claims, public.my_claims to authenticated;
