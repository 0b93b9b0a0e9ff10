import type { Benchmark } from '#local/platform/local-platform.ts';
import { signatureHeaders } from './stand-in/signing.ts';
import { STAND_IN_BOT } from './stand-in/world.ts';

const ONE = { id: '1', username: 'one' };
const TWO = { id: '2', username: 'two' };

export const benchmark: Benchmark<'DISCORD_STAND_IN_SECRET'> = {
  async addPeople(sql) {
    const people = [ONE, TWO].map(({ id, username }) => ({ id, name: username }));
    await sql`select bren.observe_people('discord', ${sql.json(people)}, '{}', now(), false)`;
    await sql`update bren.tiers set allowance = 1000000 where name = 'DISCORD'`;
  },
  tip(secrets, id) {
    const options = [
      { name: 'to', type: 6, value: TWO.id },
      { name: 'amount', type: 4, value: 1 },
    ];
    const body = JSON.stringify({
      id: String(id),
      type: 2,
      application_id: STAND_IN_BOT.id,
      token: `token${id}`,
      guild_id: '3',
      authorizing_integration_owners: { 0: '3' },
      member: { user: ONE, roles: [] },
      data: { type: 1, name: 'tip', options, resolved: { users: { [TWO.id]: TWO } } },
    });
    return {
      headers: signatureHeaders(secrets.DISCORD_STAND_IN_SECRET, body),
      body,
      expect: 'tipped',
    };
  },
};
