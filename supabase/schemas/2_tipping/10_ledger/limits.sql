-- The bot quotes each of these to members. tests/ledger/limits.test.ts holds its words to them.

-- How long a sender can undo a tip. Until then, no epoch may assign its points.
create function bren.undo_window() returns interval
language sql immutable set search_path = '' as $$ select interval '5 minutes' $$;

-- How long the buttons of a question work.
create function bren.prompt_window() returns interval
language sql immutable set search_path = '' as $$ select interval '10 minutes' $$;

-- The most people that one message can tip.
create function bren.max_recipients() returns integer
language sql immutable set search_path = '' as $$ select 10 $$;
