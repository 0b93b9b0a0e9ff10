-- What is known of the eligibility of an fid, or of the account that has verified an address: a
-- Eligibility of platforms/farcaster/accounts/enquiry.ts.
create function bren.farcaster_standing(p_subject text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_answer bren.farcaster_enquiries;
  v_identity bren.identities;
  v_fid text := p_subject;
begin
  select * into v_answer from bren.farcaster_enquiries
  where subject = p_subject and is_answered and asked_at > bren.now() - interval '10 minutes' order by id desc limit 1;
  if p_subject like '0x%' then
    v_fid := coalesce(
      (select external_id from bren.identities
       where member_id = bren.member_at_address(p_subject) and platform = 'farcaster' order by id limit 1),
      v_answer.fid);
  end if;
  select * into v_identity from bren.identities where platform = 'farcaster' and external_id = v_fid;

  return jsonb_build_object(
    'fid', v_fid,
    'isMember', v_identity.id is not null,
    'isBlocked', exists (select from bren.members where id = v_identity.member_id and blocked),
    'hasAllowance', v_identity.id is not null and bren.allowance(v_identity.member_id) ->> 'total' <> '0',
    'lacksAddress', exists (select from bren.farcaster_profiles
      where identity_id = v_identity.id and verified_addresses = '{}'),
    'sources', array(select distinct source from bren.held_tiers where member_id = v_identity.member_id),
    'unchecked', case when v_answer.id is null then bren.open_farcaster_checks(v_fid, '-infinity') else '{}' end);
end $$;
