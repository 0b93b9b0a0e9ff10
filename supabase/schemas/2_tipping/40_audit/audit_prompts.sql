-- A question is settled when its key has an outcome, and pays no more than the button that was pressed.
-- It can pay less, because two names for one member count once.
create function bren.audit_prompts() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('question %s', prompts.id),
    format('%s, %s paid', case when messages.id is null then 'open' else 'settled' end, paid),
    format('%s, at most %s paid', case when settled_at is null then 'open' else 'settled' end, offered)
  from bren.prompts
  left join bren.messages using (platform, key)
  cross join lateral (select coalesce(sum(amount), 0) as paid from bren.tips where message_id = messages.id) as tipped
  cross join lateral (
    select coalesce(sum(amount * jsonb_array_length(recipients)), 0) as offered
    from jsonb_to_recordset(request #> '{intent,options}' -> choice) as award (amount bigint, recipients jsonb)
  ) as pressed
  where (paid > offered or (messages.id is null) <> (settled_at is null))
    -- An import may bring the same message from the legacy bot.
    and messages.outcome ->> 'kind' is distinct from 'imported';
$$;
