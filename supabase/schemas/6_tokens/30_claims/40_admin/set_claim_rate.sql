-- What later epochs pay for a point, in the token's smallest unit. Assigned points keep their worth.
create function bren.set_claim_rate(p_rate text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  if (p_rate ~ '^[1-9][0-9]{0,47}$') is not true then
    perform bren.reject('bad_rate',
      'A rate is a whole number of the token''s smallest unit, above zero and up to 48 digits.');
  elsif bren.claims_obstacle() is not null then
    perform bren.reject('claims_unavailable', bren.claims_obstacle());
  end if;
  update bren.distributor set rate = p_rate::numeric where is_the_only_row;
  perform bren.log_admin_act(v_admin_id, 'set_claim_rate', jsonb_build_object('rate', p_rate) || bren.token_units());
end $$;

create function public.set_claim_rate(rate text) returns void
language sql set search_path = '' as $$ select bren.set_claim_rate(rate) $$;

grant execute on function bren.set_claim_rate, public.set_claim_rate to authenticated;
