-- Says in words what the settings table's constraints say in SQL.
create function bren.reject_setting(p_name text) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.reject('bad_' || p_name, case p_name
    when 'community_name' then 'The community''s name must be 1 to 60 characters.'
    when 'symbol' then 'The symbol must be one word of up to 20 letters and digits that starts with a letter.'
    when 'bot_names' then 'Give 1 to 10 bot names, each of up to 64 lower-case letters, digits, _ . or -.'
    when 'bot_fid' then 'The bot''s fid must be a whole number above 0.'
    when 'bot_farcaster_name' then
      'The bot''s Farcaster name must be up to 64 lower-case letters, digits, _ . or -, or none.'
    when 'community_values' then
      'Give at most 20 different values, each one lower-case word of up to 32 letters, digits or _.'
    when 'value_required' then 'Requiring a value must be on or off, and can be on only while there are values.'
    when 'time_zone' then 'The time zone must be a name such as Europe/Lisbon.'
    when 'tipping_period' then 'The tipping period must be day or week.'
    when 'approved_chats_only' then 'Serving approved chats only must be on or off.'
    when 'reaction_emoji' then 'The tipping reaction must be one emoji, the :name: of one, or none.'
    when 'reaction_amount' then 'A reaction''s amount must be a whole number from 1 to 2,147,483,647.'
    when 'weekly_digest' then 'The weekly digest must be on or off.'
    else format('The setting %s cannot have that value.', p_name)
  end);
end $$;
