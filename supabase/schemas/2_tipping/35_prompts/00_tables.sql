-- A question with buttons. Its message gets a row in bren.messages only when the question is settled.
-- Until then this row holds the key: bren.admit_message stops at it, and whoever settles it locks it.
create table bren.prompts (
  -- Random, so that a button from before a restore can never answer a later question.
  id uuid primary key default gen_random_uuid(),
  platform bren.platform not null,
  key text collate "C" not null,
  -- No foreign key, for the same reason as in bren.messages.
  chat_id bigint,
  -- The one account that may press. Its member is read at the press, because a link can change that.
  sender_identity_id bigint not null references bren.identities,
  -- What a press needs of the MessageRequest.
  request jsonb not null,
  expires_at timestamptz not null,
  -- The lane and the target of the bot's message, if the platform can edit that.
  shown_as jsonb,
  settled_at timestamptz,
  -- The place of the option that was pressed, from 0.
  choice integer,
  constraint a_message_asks_once unique (platform, key),
  constraint a_choice_settles_a_prompt check (choice is null or settled_at is not null)
);
create index on bren.prompts (sender_identity_id) where settled_at is null;
alter table bren.prompts enable row level security;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('expire_prompts', '* * * * *', '10 minutes', 'Take the buttons off questions that nobody answered in time');
