-- Turns a tip's amounts, each with its recipients, into lines. Two names for one member, under one amount, count once.
create function bren.resolve_recipients(p_platform bren.platform, p_chat bren.chats, p_request jsonb)
returns bren.tip_line[]
language plpgsql stable set search_path = '' as $$
declare
  v_gifts jsonb := p_request #> '{intent,awards}';
  v_gift jsonb;
  v_owner bren.identities;
  v_to jsonb;
  v_external_id text;
  v_line bren.tip_line;
  v_gift_lines bren.tip_line[];
  v_lines bren.tip_line[] := '{}';
begin
  for v_gift_index in 0 .. jsonb_array_length(v_gifts) - 1 loop
    v_gift := v_gifts -> v_gift_index;
    v_gift_lines := '{}';
    for v_index in 0 .. jsonb_array_length(v_gift -> 'recipients') - 1 loop
      v_to := v_gift -> 'recipients' -> v_index;
      v_line := ((v_gift ->> 'amount')::integer, null, null, null);
      case v_to ->> 'kind'
        when 'account', 'author' then
          v_external_id := v_to ->> 'id';
          if v_to ->> 'kind' = 'author' then
            select external_id into v_external_id from bren.message_authors
            where chat_id = p_chat.id and message_id = v_to ->> 'messageId';
          end if;
          select member_id into v_line.member_id from bren.identities
          where platform = p_platform and external_id = v_external_id;
          if not found then
            v_line.refusal := 'unknown_author';
          end if;
        when 'handle' then
          select * into v_owner from bren.identities where platform = p_platform and handle = v_to ->> 'handle';
          if found then
            v_line.member_id := bren.member_named(v_owner, p_chat, p_request);
          else
            v_line.refusal := v_to ->> 'refusalIfUnknown';
          end if;
          v_line.held_for := case when v_line.member_id is null then v_to ->> 'handle' end;
        when 'refused' then
          v_line.refusal := v_to ->> 'code';
      end case;
      if array_position(v_gift_lines, v_line) is null then
        v_gift_lines := v_gift_lines || v_line;
      end if;
    end loop;
    v_lines := v_lines || v_gift_lines;
  end loop;
  return v_lines;
end $$;
