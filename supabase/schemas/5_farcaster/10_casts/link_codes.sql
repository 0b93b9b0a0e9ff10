-- A cast is public, so its code proves only that an account accepts a link to whoever holds the
-- sign-in. Nothing is linked until that person has seen which account it was, and confirmed it.
create table bren.farcaster_link_codes (
  sign_in_id bigint primary key references bren.identities,
  code text not null unique,
  expires_at timestamptz not null,
  claimant_id bigint references bren.identities,
  -- Confirmed, but the claimant signs in through the Mini App, and has yet to agree there.
  awaits_approval boolean not null default false
);
alter table bren.farcaster_link_codes enable row level security;

create function bren.answer_farcaster_link(p_caster bren.identities, p_code text) returns jsonb
language plpgsql set search_path = '' as $$
begin
  update bren.farcaster_link_codes set claimant_id = p_caster.id
  where code = p_code and expires_at > bren.now() and coalesce(claimant_id, p_caster.id) = p_caster.id;
  return case when found then jsonb_build_object('kind', 'link_claimed') else bren.refusal('bad_link_code', null) end;
end $$;
