-- Whether this wallet, one of these members, or a wallet that they have linked since, has had a code.
create function bren.has_had_a_code(p_event_id uuid, p_address text, p_member_ids bigint[]) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_wallets text[] := p_address || array(
    select external_id collate "default" from bren.identities
    where member_id = any (p_member_ids) and platform = 'wallet');
begin
  return exists (select from bren.codes where event_id = p_event_id and address = any (v_wallets))
    or exists (select from bren.event_guests where event_id = p_event_id and member_id = any (p_member_ids));
end $$;
