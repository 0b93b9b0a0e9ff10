create function bren.import_invites(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  v_invite record;
  v_fate text;
  v_inviter bren.identities;
  v_invitee bren.identities;
begin
  perform bren.lock_membership();
  for v_invite in
    select * from jsonb_to_recordset(p_rows)
      as invite (source text, id text, inviter text, invitee text, picture_url text, key text, created_at timestamptz)
  loop
    select fate into v_fate from bren.imported_rows where source = v_invite.source and id = v_invite.id;
    v_fate := coalesce(v_fate, case
      when least(v_invite.inviter::bigint, v_invite.invitee::bigint) < 1 then 'unknown_person'
      when v_invite.inviter = v_invite.invitee then 'self_invite'
      when bren.is_impossible_date(v_invite.created_at) then 'bad_date'
      when exists (
        select from bren.messages where platform = 'farcaster' and key = v_invite.key and outcome ->> 'kind' = 'invited'
      ) then 'counted_already'
    end);
    return next (v_invite.source, v_invite.id, coalesce(v_fate, 'taken'), 0, v_fate is null)::bren.import_verdict;
    continue when v_fate is not null;

    v_inviter := bren.ensure_identity('farcaster', v_invite.inviter);
    v_invitee := bren.ensure_identity('farcaster', v_invite.invitee);
    insert into bren.invites (inviter_identity_id, invitee_identity_id, day, recorded_at)
    select v_inviter.id, v_invitee.id, (v_invite.created_at at time zone time_zone)::date, v_invite.created_at
    from bren.settings;
    perform bren.import_farcaster_details(v_invitee.id, v_invite.picture_url, 'INVITED');
    update bren.tier_grants set is_reduced = false
    where identity_id = v_invitee.id and source = 'invite' and exists (
      select from bren.held_tiers join bren.invite_quotas using (tier)
      where member_id = v_inviter.member_id and not gives_reduced);

    insert into bren.messages (platform, key, outcome, recorded_at)
    select 'farcaster', v_invite.key, '{"kind": "imported"}', v_invite.created_at where v_invite.key is not null
    on conflict do nothing;
    delete from bren.waiting_casts where key = v_invite.key;
    insert into bren.imported_rows (source, id, fate) values (v_invite.source, v_invite.id, 'taken');
  end loop;
end $$;
