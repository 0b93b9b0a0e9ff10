-- An answer about another channel, or other tokens, says nothing. Each sender is checked again.
create function bren.forget_farcaster_checks() returns trigger
language plpgsql set search_path = '' as $$
begin
  delete from bren.farcaster_checks where kind = tg_argv[0];
  update bren.farcaster_enquiries set is_answered = false where is_answered;
  -- One more way to qualify takes nobody's tier away.
  delete from bren.tier_grants where source = tg_argv[0] and tg_op <> 'INSERT';
  return null;
end $$;

create trigger on_new_channel after update on bren.farcaster_settings
for each row when (new.channel_id is distinct from old.channel_id)
execute function bren.forget_farcaster_checks('follow');

create trigger on_change after insert or update or delete on bren.qualifying_holdings
for each statement execute function bren.forget_farcaster_checks('holding');

create function bren.regrade_scores() returns trigger
language plpgsql set search_path = '' as $$
begin
  update bren.farcaster_enquiries set is_answered = false where is_answered;
  delete from bren.tier_grants where source = 'score';
  insert into bren.tier_grants (identity_id, source, tier)
  select identity_id, 'score', 'POWER_BADGE' from bren.farcaster_profiles where score > new.score_threshold
  on conflict do nothing;
  return null;
end $$;

create trigger on_new_threshold after update on bren.farcaster_settings
for each row when (new.score_threshold is distinct from old.score_threshold)
execute function bren.regrade_scores();
