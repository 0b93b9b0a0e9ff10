-- One line for each fact about a database's structure. The drift check compares these itself, so
-- that it does not share the blind spots of the tool that writes migrations.
with schemas as (
  select oid, nspowner, nspacl from pg_namespace
  where nspname !~ '^pg_' and nspname not in ('information_schema', 'supabase_migrations')
), relations as (
  select pg_class.*, pg_class.oid::regclass::text as name
  from pg_class where relnamespace in (select oid from schemas)
), columns as (
  select pg_attribute.*, format('%s.%I', relations.name, attname) as name
  from pg_attribute join relations on relations.oid = attrelid
  where attnum > 0 and not attisdropped and relkind not in ('i', 'I', 'S')
), functions as (
  select pg_proc.*, pg_proc.oid::regprocedure::text as name
  from pg_proc where pronamespace in (select oid from schemas)
), types as (
  select pg_type.*, pg_type.oid::regtype::text as name
  from pg_type where typnamespace in (select oid from schemas) and typtype in ('d', 'e', 'r')
), privileges (object, acl) as (
  select 'schema ' || oid::regnamespace, coalesce(nspacl, acldefault('n', nspowner)) from schemas
  union all
  select name, coalesce(relacl, acldefault((case relkind when 'S' then 's' else 'r' end)::"char", relowner))
  from relations where relkind not in ('i', 'I', 'c')
  union all select name, attacl from columns
  union all select name, coalesce(proacl, acldefault('f', proowner)) from functions
  union all select name, coalesce(typacl, acldefault('T', typowner)) from types
)
select format('grant on %s: %s', object, unnest(acl)) as fact from privileges
union all
select format('default privileges (%s) in schema %s: %s', defaclobjtype, defaclnamespace::regnamespace,
  unnest(defaclacl))
from pg_default_acl
union all
select format('extension %s in %s', extname, extnamespace::regnamespace) from pg_extension
union all
select format('relation %s: kind %s, persistence %s, row security %s, forced %s, replica identity %s, options %s',
  name, relkind, relpersistence, relrowsecurity, relforcerowsecurity, relreplident,
  array(select unnest(reloptions) order by 1))
from relations
union all
-- Rows are built and read by position, as in `select * into`.
select format('column order of %s: %s', attrelid::regclass, string_agg(attname, ', ' order by attnum))
from columns group by attrelid
union all
select format('column %s: %s, collation %s, not null %s, identity %s, generated %s, default %s, '
  'storage %s%s, statistics %s, options %s',
  name, format_type(atttypid, atttypmod), attcollation::regcollation, attnotnull, attidentity, attgenerated,
  pg_get_expr(adbin, adrelid), attstorage, attcompression, attstattarget,
  -- Not the options that some builds stamp on every column, which differ between any two databases.
  array(select option from unnest(attoptions) as option where option like 'n\_distinct%' order by 1))
from columns left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
union all
select format('sequence %s: %s from %s by %s, %s to %s, cache %s, cycle %s',
  name, seqtypid::regtype, seqstart, seqincrement, seqmin, seqmax, seqcache, seqcycle)
from pg_sequence join relations on relations.oid = seqrelid
union all
select format('view %s: definition %s', name, md5(pg_get_viewdef(oid))) from relations where relkind in ('v', 'm')
union all
select pg_get_indexdef(oid) from relations where relkind in ('i', 'I')
union all
select format('constraint %I on %s: %s', conname,
  coalesce(nullif(conrelid, 0)::regclass::text, contypid::regtype::text),
  pg_get_constraintdef(oid, true))
from pg_constraint where connamespace in (select oid from schemas)
union all
select format('%s, enabled %s', pg_get_triggerdef(oid), tgenabled) from pg_trigger where not tgisinternal
union all
select format('policy %I on %I.%I: %s for %s to %s using %s with check %s', policyname, schemaname, tablename,
  permissive, cmd, array(select unnest(roles) order by 1), qual, with_check)
from pg_policies
union all
select format('function %s: definer %s, volatility %s, settings %s, definition %s',
  name, prosecdef, provolatile, proconfig, case when prokind <> 'a' then md5(pg_get_functiondef(oid)) end)
from functions
union all
select format('type %s: base %s, not null %s, default %s, values %s', name, format_type(typbasetype, typtypmod),
  typnotnull, typdefault, array(select enumlabel from pg_enum where enumtypid = types.oid order by enumsortorder))
from types
union all
select format('comment on %s %s: %L', object.type, object.identity, description)
from pg_description, pg_identify_object(classoid, objoid, objsubid) as object
-- Postgres's own objects are numbered below this.
where objoid >= 16384
order by 1
