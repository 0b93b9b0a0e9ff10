-- What the newest previews showed, so that publishing can hold an epoch to one, wallet by wallet.
-- Looks that showed the same share a row.
create table bren.epoch_previews (
  digest bytea primary key,
  wallets text[] not null,
  amounts numeric[] not null,
  total numeric(78, 0) not null,
  -- The newest first.
  shown_at timestamptz[] not null
);
alter table bren.epoch_previews enable row level security;

create function bren.remember_preview(p_as_of timestamptz, p_wallets text[], p_amounts numeric[]) returns void
language plpgsql set search_path = '' as $$
declare
  c_previews_kept constant integer := 10;
  c_looks_kept constant integer := 500;
  v_digest bytea := sha256(convert_to(p_wallets::text || p_amounts::text, 'UTF8'));
begin
  perform bren.lock_names('epoch previews', '{all}');
  update bren.epoch_previews set shown_at = p_as_of || shown_at[:c_looks_kept - 1] where digest = v_digest;
  if found then
    return;
  end if;
  delete from bren.epoch_previews
  where digest in (select digest from bren.epoch_previews order by shown_at[1] desc offset c_previews_kept - 1);
  insert into bren.epoch_previews (digest, wallets, amounts, total, shown_at)
  select v_digest, p_wallets, p_amounts, sum(amount), array[p_as_of] from unnest(p_amounts) as amount;
end $$;

-- Whether the preview of that time and total showed every wallet with at least what
-- bren.confirm_dues has just noted for it.
create function bren.was_previewed(p_as_of timestamptz, p_rate numeric, p_total numeric) returns boolean
language sql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
  select not exists (
    select from (
      select wallet::text collate "C", points * p_rate from bren.confirmed_points
      union all
      select wallet::text, amount from bren.confirmed_grants join bren.airdrop_grants on id = grant_id
      union all
      select wallet, -amount
      from (select * from bren.epoch_previews where p_as_of = any (shown_at) and total = p_total limit 1) as preview,
        unnest(wallets, amounts) as shown (wallet, amount)
    ) as parts (wallet, amount)
    group by wallet having sum(amount) > 0)
$$;
