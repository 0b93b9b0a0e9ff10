-- How long an answer is worth sending. Figures go stale soon. That points moved, and how the bot
-- works, stay true, so those wait until just before a backlog would count as late.
create function bren.answer_lifetime(p_outcome jsonb) returns interval
language sql immutable set search_path = '' as $$
  select case
    when p_outcome ->> 'kind' in ('tipped', 'undone', 'help', 'values') then interval '15 minutes'
    else interval '5 minutes'
  end
$$;
