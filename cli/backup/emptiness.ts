import type { TransactionSql } from 'postgres';
import { CliError } from '../lib/errors.ts';

/** A new installation has named its first admin, who may have signed in. An older schema keeps roles in `bren.roles`. */
const FIRST_ADMIN_TABLES = [
  'bren.identities',
  'bren.sign_ins',
  'bren.sign_in_roles',
  'bren.roles',
  'bren.members',
];
/** Promises that name no member. */
const PROMISES = ['bren.payouts', 'bren.airdrop_grants'];

/** Empty means that nobody has done anything: there are only settings, and admins' email addresses. */
export async function refuseUnlessEmpty(sql: TransactionSql): Promise<void> {
  const history = await sql<{ name: string }[]>`
    with recursive dependent (id) as (
      select oid from pg_class where oid::regclass::text in ${sql(['bren.members', ...PROMISES])}
      union select conrelid from pg_constraint join dependent on confrelid = id
    )
    select id::regclass::text as name from dependent
    where id::regclass::text not in ${sql(FIRST_ADMIN_TABLES)} order by 1`;
  const others = await sql`
    select from bren.identities
    where platform <> 'email' or member_id not in (select member_id from bren.roles) limit 1`;

  const inUse = others.length > 0 ? ['bren.identities'] : [];
  for (const { name } of history) {
    if ((await sql.unsafe(`select from ${name} limit 1`)).length > 0) inUse.push(name);
  }
  if (inUse.length > 0) {
    throw new CliError(
      `This community is not empty: it has rows in ${inUse.join(', ')}. Restore into a new project, or a new BREN_HOME with BREN_DEMO=0.`,
    );
  }
}
