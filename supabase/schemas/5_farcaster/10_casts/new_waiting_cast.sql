-- The row that a request would wait as, which is what bren.cast_must_wait judges. It is not stored.
create function bren.new_waiting_cast(
  p_request jsonb, p_sent_at timestamptz, p_sender bren.identities, p_allowance jsonb
) returns bren.waiting_casts
language plpgsql stable set search_path = '' as $$
declare
  v_cast bren.waiting_casts;
begin
  v_cast.sent_at := p_sent_at;
  -- The profiles are stored by now, and would be stale by the time that a waiting cast is decided.
  v_cast.request := p_request || jsonb_build_object('people', array(
    select jsonb_build_object('id', person -> 'id') from jsonb_array_elements(p_request -> 'people') as person));
  select coalesce(sum(amount::bigint * jsonb_array_length(recipients)), 0) into v_cast.cost
  from jsonb_to_recordset(p_request #> '{intent,awards}') as award (amount integer, recipients jsonb);
  -- Somebody who was just refused may have just followed the channel or verified an address.
  v_cast.needs_answers_since := bren.now() - case
    when p_allowance ->> 'total' <> '0' and bren.has_verified_address(p_sender.id) then interval '1 hour'
    else interval '1 minute'
  end;
  return v_cast;
end $$;
