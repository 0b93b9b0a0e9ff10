-- Each member with itself and every member that it became part of, from which ledger entry on.
create view bren.lineage with (security_invoker) as
with recursive chain as (
  select id as member_id, id as survivor_id, 0::bigint as after_entry, merged_into, merged_after_entry from bren.members
  union all
  select chain.member_id, survivor.id, chain.merged_after_entry, survivor.merged_into, survivor.merged_after_entry
  from chain join bren.members as survivor on survivor.id = chain.merged_into
)
select member_id, survivor_id, after_entry, merged_into is null as is_current from chain;

create type bren.audit_finding as (subject text, expected text, found text);
