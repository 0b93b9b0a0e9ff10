-- Only tidies: bren.receive_press judges the time itself.
create function bren.expire_prompts() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_prompt bren.prompts;
  v_expired bigint := 0;
begin
  perform bren.pin_membership();
  for v_prompt in
    select * from bren.prompts where settled_at is null and expires_at <= bren.now()
    order by expires_at for no key update skip locked
  loop
    perform bren.close_prompt(v_prompt, 'expired');
    v_expired := v_expired + 1;
  end loop;
  return v_expired;
end $$;
