import { createHmac } from 'node:crypto';
import type { Benchmark } from '#local/platform/local-platform.ts';
import { STAND_IN_TEAM } from './stand-in/workspace.ts';

export const benchmark: Benchmark<'SLACK_SIGNING_SECRET'> = {
  async addPeople(sql) {
    const people = ['UONE', 'UTWO'].map((user) => ({ id: `${STAND_IN_TEAM}:${user}`, name: user }));
    await sql`select bren.observe_people('slack', ${sql.json(people)}, '{}', now(), false)`;
    await sql`update bren.tiers set allowance = 1000000 where name = 'SLACK'`;
  },
  tip(secrets, id) {
    const now = Math.floor(Date.now() / 1000);
    const body = JSON.stringify({
      type: 'event_callback',
      team_id: STAND_IN_TEAM,
      event_id: `Ev${id}`,
      authorizations: [{ team_id: STAND_IN_TEAM, user_id: 'UBRENBOT', is_bot: true }],
      event: {
        type: 'app_mention',
        channel: 'CSAMPLE',
        user: 'UONE',
        text: '<@UBRENBOT> 1 $bren <@UTWO>',
        ts: `${now}.${String(id).slice(-6)}`,
      },
    });
    const time = String(now);
    const signature = createHmac('sha256', secrets.SLACK_SIGNING_SECRET).update(
      `v0:${time}:${body}`,
    );
    const headers = {
      'x-slack-request-timestamp': time,
      'x-slack-signature': `v0=${signature.digest('hex')}`,
    };
    return { headers, body, expect: '' };
  },
};
