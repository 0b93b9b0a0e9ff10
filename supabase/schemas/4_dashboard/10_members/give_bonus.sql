-- The form that asked for each bonus. Its member is its award's, so a link moves nothing here.
create table bren.bonus_requests (
  id uuid primary key,
  award_id bigint not null unique references bren.awards
);
alter table bren.bonus_requests enable row level security;

-- The caller picks the request's id, so that a form sent twice counts once.
create function bren.give_bonus(p_member_id bigint, p_amount integer, p_reason text, p_request_id uuid) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_member_id bigint := bren.chosen_member(p_member_id);
  v_reason text := bren.checked_reason(p_reason);
  v_earlier bren.awards;
begin
  if coalesce(p_amount, 0) = 0 or p_amount not between -1000000000 and 1000000000 then
    perform bren.reject('bad_amount',
      'The amount must be a whole number other than 0, up to 1,000,000,000 either way.');
  elsif p_request_id is null then
    perform bren.reject('bad_request_id', 'request_id must be a UUID that is new for each bonus.');
  end if;

  perform bren.lock_names('bonus request', array[p_request_id::text]);
  select awards.* into v_earlier from bren.bonus_requests join bren.awards on awards.id = award_id
  where bonus_requests.id = p_request_id;
  if not found then
    insert into bren.bonus_requests (id, award_id)
    values (p_request_id, bren.award_points(v_member_id, 'bonus', p_amount, v_reason));
    perform bren.log_admin_act(v_admin_id, 'give_bonus',
      bren.member_details(v_member_id) || jsonb_build_object('amount', p_amount, 'reason', v_reason));
  elsif (v_earlier.member_id, v_earlier.amount, v_earlier.reason) <> (v_member_id, p_amount, v_reason) then
    perform bren.reject('request_reused',
      format('This form has already given a bonus of %s. Reload the page to give another.', v_earlier.amount));
  end if;
end $$;

create function public.give_bonus(member_id bigint, amount integer, reason text, request_id uuid) returns void
language sql set search_path = '' as $$ select bren.give_bonus(member_id, amount, reason, request_id) $$;

grant execute on function bren.give_bonus, public.give_bonus to authenticated;
