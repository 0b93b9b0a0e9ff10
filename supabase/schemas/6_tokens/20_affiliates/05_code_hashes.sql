-- What a payout's transaction carries after its arguments, so that the chain remembers which code it was for.
create function bren.code_tag(p_code text) returns text
language sql immutable set search_path = '' as $$
  select '0x' || encode(sha256(('bren payout ' || p_code)::bytea), 'hex')
$$;

-- Functions name a code by this, because Postgres logs the statements that fail or are slow.
-- codeDigest of shared/codes/code.ts must agree.
create function bren.code_digest(p_code text) returns text
language sql immutable set search_path = '' as $$ select encode(sha256(p_code::bytea), 'hex') $$;
create index on bren.codes (bren.code_digest(code));

-- The id of the code with this digest. Functions from before digests give the code itself.
create function bren.find_code(p_digest text) returns bigint
language plpgsql stable set search_path = '' as $$
begin
  if length(p_digest) = 64 then
    return (select id from bren.codes where bren.code_digest(code) = p_digest collate "C");
  end if;
  return (select id from bren.codes where code = p_digest);
end $$;
