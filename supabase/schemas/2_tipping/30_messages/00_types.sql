-- One recipient of one amount: a member, a handle to hold the tip for, or a reason why neither.
create type bren.tip_line as (amount integer, member_id bigint, held_for text, refusal text);

-- What a message comes to: the caller's answer, and the rows still to be written, if there are any.
create type bren.decision as (receipt jsonb, sender_id bigint, message bren.messages, tips bren.tips[]);
