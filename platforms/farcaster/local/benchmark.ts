import type { Benchmark } from '#local/platform/local-platform.ts';
import { signWebhook } from './stand-in/people.ts';

export const benchmark: Benchmark<'NEYNAR_WEBHOOK_SECRET'> = {
  async addPeople(sql) {
    const people = ['one', 'two'].map((name, index) => ({
      id: `${index + 1}`,
      handle: name,
      name,
    }));
    await sql`select bren.observe_people('farcaster', ${sql.json(people)}, '{}', now(), false)`;
    await sql`
      insert into bren.tier_grants (identity_id, source, tier)
      select id, 'admin', 'ALLIES' from bren.identities where platform = 'farcaster'`;
    await sql`update bren.tiers set allowance = 1000000 where name = 'ALLIES'`;
  },
  tip(secrets, id) {
    const now = Math.floor(Date.now() / 1000);
    const data = {
      hash: `0x${id.toString(16).padStart(40, '0')}`,
      author: {
        fid: 1,
        username: 'one',
        verified_addresses: { eth_addresses: [`0x${'1'.repeat(40)}`] },
      },
      parent_hash: `0x${'2'.repeat(40)}`,
      parent_author: { fid: 2 },
      text: '$1 bren',
      timestamp: new Date().toISOString(),
    };
    const body = JSON.stringify({ type: 'cast.created', created_at: now, data });
    const headers = { 'x-neynar-signature': signWebhook(body, secrets.NEYNAR_WEBHOOK_SECRET) };
    return { headers, body, expect: '' };
  },
};
