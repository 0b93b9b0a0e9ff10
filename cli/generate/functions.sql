-- Every function of Bren's, as an SqlFunction of sql-functions.ts.
with recursive plain_types as (
  select oid, typname::text as name,
    array(select enumlabel::text from pg_enum where enumtypid = pg_type.oid order by enumsortorder) as labels
  from pg_type where typtype <> 'd'
  union all
  select domain.oid, base.name, base.labels
  from pg_type as domain join plain_types as base on base.oid = domain.typbasetype
)
select pronamespace::regnamespace::text as schema, proname::text as name, prosrc as body, proretset as "returnsSet",
  (select to_jsonb(plain_types) from plain_types where oid = prorettype) as returns,
  (select coalesce(jsonb_agg(jsonb_build_object(
      'name', coalesce(proargnames[place], 'argument' || place),
      'type', to_jsonb(plain_types),
      'isOptional', place > pronargs - pronargdefaults) order by place), '[]')
    from unnest(proargtypes::oid[]) with ordinality as argument (oid, place) join plain_types using (oid)) as arguments
from pg_proc
where pronamespace::regnamespace::text in ('bren', 'public')
  and not exists (select from pg_depend where objid = pg_proc.oid and deptype = 'e')
order by pronamespace::regnamespace::text collate "C", proname collate "C", pronargs
