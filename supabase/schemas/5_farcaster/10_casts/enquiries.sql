-- Anyone may ask whether an account is eligible. This log rations the outside calls that follow,
-- and remembers a no for people who are not members. A subject is an fid or a lower-case address.
create table bren.farcaster_enquiries (
  id bigint primary key generated always as identity,
  subject text not null,
  asked_at timestamptz not null default bren.now(),
  is_answered boolean not null default false,
  -- The account that an answer found.
  fid text
);
alter table bren.farcaster_enquiries enable row level security;

-- The checks that could give an account a tier and have no answer since p_since. An account that
-- Bren does not know has none.
create function bren.open_farcaster_checks(p_fid text, p_since timestamptz) returns text[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select kind from bren.farcaster_check_kinds as kinds
    where not exists (
        select from bren.farcaster_checks join bren.identities on identities.id = identity_id
        where platform = 'farcaster' and external_id = p_fid and kind = kinds.kind and answered_at > p_since)
      and (kind <> 'profile'
        or (select score_threshold is not null from bren.farcaster_settings)
        or exists (select from bren.qualifying_holdings)
        or exists (select from bren.tier_grants join bren.identities on identities.id = identity_id
          where platform = 'wallet')));
end $$;

-- Gives an Enquiry of platforms/farcaster/accounts/enquiry.ts, or null when there is nothing to ask or the ration is
-- spent.
create function bren.open_farcaster_enquiry(p_subject text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_per_minute constant integer := 30;
  v_since timestamptz := bren.now() - interval '10 minutes';
  v_id bigint;
begin
  if bren.open_farcaster_checks(p_subject, v_since) = '{}' then
    return null;
  end if;
  perform bren.lock_names('farcaster enquiries', '{all}');
  delete from bren.farcaster_enquiries where asked_at <= v_since;
  if exists (select from bren.farcaster_enquiries where subject = p_subject and is_answered)
    or (select count(*) from bren.farcaster_enquiries where asked_at > bren.now() - interval '1 minute') >= c_per_minute
  then
    return null;
  end if;

  insert into bren.farcaster_enquiries (subject) values (p_subject) returning id into v_id;
  return jsonb_build_object(
    'id', v_id,
    'questions', bren.farcaster_questions(),
    'isMember', exists (select from bren.identities where platform = 'farcaster' and external_id = p_subject));
end $$;

-- Stores what was found of somebody who is not a member, if it gives them an allowance.
-- p_findings has a boolean for each of 'follow' and 'holding' that could be checked.
create function bren.close_farcaster_enquiry(p_enquiry jsonb, p_profile jsonb, p_findings jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_fid text := p_profile ->> 'id';
  v_identity bren.identities;
begin
  perform bren.pin_membership();
  if p_enquiry -> 'questions' <> bren.farcaster_questions() then
    return;
  end if;

  if v_fid is not null then
    begin
      perform bren.observe_farcaster_users(jsonb_build_array(p_profile), null);
      select * into strict v_identity from bren.identities where platform = 'farcaster' and external_id = v_fid;
      perform bren.set_earned_tier(v_identity.id, kind, tier, (p_findings ->> kind)::boolean)
      from bren.farcaster_check_kinds where p_findings ? kind;
      insert into bren.farcaster_checks (identity_id, kind, answered_at)
      select v_identity.id, kind, bren.now() from bren.farcaster_check_kinds where p_findings ? kind
      on conflict (identity_id, kind) do update set answered_at = excluded.answered_at, last_error = null;
      -- The usual rules have judged them. Undoing a no keeps mere questions from filling the member list.
      if bren.allowance(v_identity.member_id) ->> 'total' = '0' then
        raise sqlstate 'BR001';
      end if;
    exception when sqlstate 'BR001' then null;
    end;
  end if;

  update bren.farcaster_enquiries
  set fid = v_fid, is_answered = v_fid is null or not exists (
    select from bren.farcaster_check_kinds where kind <> 'profile' and not p_findings ? kind)
  where id = (p_enquiry ->> 'id')::bigint;
end $$;
