-- Every writer takes its locks in this order, and sorted within each step, so none can deadlock:
--   1. membership (shared; exclusive only to link or unlink)   2. the message's key   3. the chat or partner key
--   4. account ids   5. handles, then verified addresses or roles   6. tips   7. members, then what they have received,
--   then their prompts   8. affiliates, each with its events and codes   9. rate limits   10. outbox lanes, then rows
-- A batch of messages cannot keep to it, and so never waits long: see bren.receive_messages.
-- All of them end with the transaction, so they are safe behind a transaction pooler.

-- Holds still which member each identity belongs to. Take it before reading that.
create function bren.pin_membership() returns void
language plpgsql set search_path = '' as $$
begin
  perform pg_advisory_xact_lock_shared(hashtext('bren membership'), 0);
end $$;

-- Waits for the tips in flight and keeps new ones out, for the moment that a link takes.
create function bren.lock_membership() returns void
language plpgsql set search_path = '' as $$
begin
  perform pg_advisory_xact_lock(hashtext('bren membership'), 0);
end $$;

-- Locks things that may have no row yet.
create function bren.lock_names(p_kind text, p_names text[]) returns void
language plpgsql set search_path = '' as $$
begin
  if cardinality(p_names) = 1 then
    perform pg_advisory_xact_lock(hashtext('bren ' || p_kind), hashtext(p_names[1]));
    return;
  end if;
  perform pg_advisory_xact_lock(hashtext('bren ' || p_kind), sorted.hash)
  from (select distinct hashtext(name) as hash from unnest(p_names) as name order by 1) as sorted;
end $$;
