import { Command } from 'commander';
import type { Sql } from 'postgres';
import { countOf } from '#shared/i18n/numbers.ts';
import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from './locate-database.ts';
import { printable } from '../lib/printable.ts';
import { failing } from '../lib/failing.ts';

async function printAdmins(sql: Sql): Promise<void> {
  const signIns = await sql<{ member: string; platform: string; name: string; acts: boolean }[]>`
    select member_id as member, platform, case platform when 'email' then email else external_id end as name,
      id in (select identity_id from bren.acting_roles() where role = 'admin') as acts
    from bren.sign_in_roles join bren.identities on id = identity_id
    where role = 'admin' order by member_id, id`;
  if (!signIns.some(({ acts }) => acts)) {
    console.log('Nobody can act as an admin. Run `npx bren admins add <email>`.');
  }
  for (const { member, platform, name, acts } of signIns) {
    const note = acts ? '' : ' (cannot act: blocked, or its address has changed)';
    console.log(`member ${member}: ${platform} ${printable(name)}${note}`);
  }
}

/** Makes a change, then lists the admins, since a thief may have made others. */
async function change(choice: DatabaseChoice, act: (sql: Sql) => Promise<string>): Promise<void> {
  await withSql(await locateDatabase(choice), async (sql) => {
    console.log(`${await act(sql).catch(failing('Nothing was changed'))}\n`);
    await printAdmins(sql);
  });
}

const list = databaseCommand('list')
  .description("list the sign-ins that have an admin's role")
  .action(async (choice: DatabaseChoice) =>
    withSql(await locateDatabase(choice), printAdmins).catch(failing('Cannot list the admins')),
  );

const add = databaseCommand('add')
  .description('make an email address an admin, and unblock its member')
  .argument('<email>')
  .action((email: string, choice: DatabaseChoice) =>
    change(choice, async (sql) => {
      await sql`select bren.reinstate_admin(${email})`;
      return `${email} is an admin.`;
    }),
  );

const remove = databaseCommand('remove')
  .description("take the role from all of a member's sign-ins, and end their sessions")
  .argument('<sign-in>', "one of the member's sign-ins: an email address, a wallet or an fid")
  .action((name: string, choice: DatabaseChoice) =>
    change(choice, async (sql) => {
      const [{ ended }] = await sql<[{ ended: { roles: number; sessions: number } }]>`
        select bren.dismiss_admin(${name}) as ended`;
      return `Took the role from ${countOf(ended.roles, 'sign-in')}, and ended ${countOf(ended.sessions, 'session')}.`;
    }),
  );

export const admins = new Command('admins')
  .description('list, add or remove admins, as when a sign-in is stolen')
  .addCommand(list)
  .addCommand(add)
  .addCommand(remove);
