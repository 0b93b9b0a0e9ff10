import type { Sample } from '#local/platform/local-platform.ts';
import type { SamplePerson } from '#local/platform/sample-people.ts';
import { personOf } from '../requests/command.ts';
import type { User } from './stand-in/world.ts';

const HELPERS = { id: '9100000000000000002', name: 'Helpers' };
const FOUNDERS = { id: '9100000000000000003', name: 'Founders' };
export const SAMPLE_SERVER = {
  id: '9100000000000000001',
  name: 'Sample server',
  roles: [HELPERS, FOUNDERS],
};

export function userOf({ number, handle, name }: SamplePerson): User {
  return { id: `92${String(number).padStart(17, '0')}`, username: handle, global_name: name };
}

export function rolesOf({ number }: SamplePerson): string[] {
  return [...(number % 2 === 1 ? [HELPERS.id] : []), ...(number === 3 ? [FOUNDERS.id] : [])];
}

export const sample: Sample = {
  weight: 1,
  chat: { id: SAMPLE_SERVER.id, title: SAMPLE_SERVER.name },
  account: (person) => personOf(userOf(person)),
  async join(sql, person) {
    const { id, name, roles } = SAMPLE_SERVER;
    const seen = sql.json({ senderRoles: rolesOf(person), sentAt: '2020-01-01' });
    await sql`
      select bren.observe_roles(chat.id, account.id, ${seen})
      from bren.observe_chat('discord', ${sql.json({ id, isPrivate: false, botPresent: true })}) as chat,
        bren.ensure_identity('discord', ${userOf(person).id}) as account`;
    await sql`select bren.describe_chat('discord', ${id}, ${name}, ${sql.json(roles)})`;
  },
};
