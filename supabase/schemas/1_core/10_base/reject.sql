-- Rejects bad input to a function. The message is for people; the code, sent as the hint, is stable.
create function bren.reject(p_code text, p_message text) returns void
language plpgsql set search_path = '' as $$
begin
  raise exception using errcode = 'invalid_parameter_value', message = p_message, hint = p_code;
end $$;
