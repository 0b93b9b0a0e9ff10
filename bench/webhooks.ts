// A tip from each platform, as its webhook would carry it.
import { createHmac } from 'node:crypto';
import type { Sql } from 'postgres';
import type { Secrets } from '#local/stack/secrets.ts';
import { signWebhook } from '#platforms/farcaster/local/stand-in/people.ts';
import { STAND_IN_TEAM } from '#platforms/slack/local/stand-in/workspace.ts';
import type { Call } from './client.ts';
import { GROUP } from './community.ts';

let lastId = Math.floor(Date.now() / 1000) * 1000;
const unixTime = (): number => Math.floor(Date.now() / 1000);

/** Half carry a value. `hotShare` of them go to member 1. */
export function telegramTip(secrets: Secrets, members: number, hotShare = 0): Call {
  const sender = 2 + Math.floor(Math.random() * (members - 1));
  const anyOther = 1 + ((sender + Math.floor(Math.random() * (members - 1))) % members);
  const name = `@member${Math.random() < hotShare ? 1 : anyOther}`;
  const opening = '@brenisbot 1 $bren ';
  const id = ++lastId;
  const message = {
    message_id: id,
    from: {
      id: sender,
      is_bot: false,
      first_name: `Member ${sender}`,
      username: `member${sender}`,
    },
    chat: GROUP,
    date: unixTime(),
    text: `${opening}${name} thank you${id % 2 ? ' #teamwork' : ''}`,
    entities: [
      { type: 'mention', offset: 0, length: '@brenisbot'.length },
      { type: 'mention', offset: opening.length, length: name.length },
    ],
  };
  return {
    path: '/telegram',
    headers: { 'x-telegram-bot-api-secret-token': secrets.TELEGRAM_WEBHOOK_SECRET },
    body: JSON.stringify({ update_id: id, message }),
    expect: 'setMessageReaction',
  };
}

export function slackTip(secrets: Secrets): Call {
  const id = ++lastId;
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
      ts: `${unixTime()}.${String(id).slice(-6)}`,
    },
  });
  const time = String(unixTime());
  const signature = createHmac('sha256', secrets.SLACK_SIGNING_SECRET).update(`v0:${time}:${body}`);
  const headers = {
    'x-slack-request-timestamp': time,
    'x-slack-signature': `v0=${signature.digest('hex')}`,
  };
  return { path: '/slack', headers, body, expect: '' };
}

export function farcasterTip(secrets: Secrets): Call {
  const data = {
    hash: `0x${(++lastId).toString(16).padStart(40, '0')}`,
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
  const body = JSON.stringify({ type: 'cast.created', created_at: unixTime(), data });
  const headers = { 'x-neynar-signature': signWebhook(body, secrets.NEYNAR_WEBHOOK_SECRET) };
  return { path: '/farcaster', headers, body, expect: '' };
}

/** The people of the Slack and Farcaster tips, known already and with allowance to spare. */
export async function addSlackAndFarcasterPeople(sql: Sql): Promise<void> {
  const slack = ['UONE', 'UTWO'].map((user) => ({ id: `${STAND_IN_TEAM}:${user}`, name: user }));
  const farcaster = ['one', 'two'].map((name, index) => ({
    id: `${index + 1}`,
    handle: name,
    name,
  }));
  await sql`select bren.observe_people('slack', ${sql.json(slack)}, '{}', now(), false)`;
  await sql`select bren.observe_people('farcaster', ${sql.json(farcaster)}, '{}', now(), false)`;
  await sql`
    insert into bren.tier_grants (identity_id, source, tier)
    select id, 'admin', 'ALLIES' from bren.identities where platform = 'farcaster'`;
  await sql`update bren.tiers set allowance = 1000000 where name in ('SLACK', 'ALLIES')`;
}
