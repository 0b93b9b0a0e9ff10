-- One recipient of one amount: a member, a handle to hold the tip for, or a reason why neither.
create type bren.tip_line as (amount integer, member_id bigint, held_for text, refusal text);
