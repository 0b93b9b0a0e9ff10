// Posts Slack's requests to the real function, through the stand-in or built by hand.
import { createHmac } from 'node:crypto';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import {
  type Channel,
  STAND_IN_TEAM,
  type User,
} from '#platforms/slack/local/stand-in/workspace.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { type Bren, startBren } from '../support/index.ts';

export const FORM = 'application/x-www-form-urlencoded';

let lastId = 1000;
export const nextTs = () => `1700000000.${String(++lastId).padStart(6, '0')}`;
export const newChannel = (): Required<Channel> => ({
  id: `C${++lastId}`,
  name: `sample-${lastId}`,
});

export function signed(
  secret: string,
  body: string | Buffer,
  timestamp: number | string = Math.floor(Date.now() / 1000),
) {
  const digest = createHmac('sha256', secret).update(`v0:${timestamp}:`).update(body).digest('hex');
  return { 'x-slack-request-timestamp': String(timestamp), 'x-slack-signature': `v0=${digest}` };
}

export const envelope = (event: object, extra: object = {}) => ({
  type: 'event_callback',
  team_id: STAND_IN_TEAM,
  event_id: `Ev${++lastId}`,
  authorizations: [{ team_id: STAND_IN_TEAM, user_id: 'UBRENBOT', is_bot: true }],
  event,
  ...extra,
});

export const message = (channel: Channel, from: User, text: string, extra: object = {}) => ({
  type: 'message',
  channel: channel.id,
  user: from.id,
  ts: nextTs(),
  text,
  ...extra,
});

export const commandForm = (channel: Channel, from: User, text: string, extra: object = {}) =>
  new URLSearchParams({
    command: '/bren',
    team_id: STAND_IN_TEAM,
    channel_id: channel.id,
    user_id: from.id,
    trigger_id: nextTs(),
    text,
    ...extra,
  }).toString();

export class Bot {
  bren!: Bren;

  postRaw(
    body: string | Buffer<ArrayBuffer>,
    type = 'application/json',
    headers: object = signed(this.bren.slackSigningSecret, body),
  ) {
    return fetch(`${this.bren.apiUrl}/functions/v1/slack`, {
      method: 'POST',
      headers: { 'content-type': type, ...headers },
      body,
    });
  }

  /** Resolves once the event is recorded, even if it had to wait for a slow stand-in. */
  async post(event: object, extra?: object) {
    const response = await this.postRaw(JSON.stringify(envelope(event, extra)));
    expect([response.status, await response.json()]).toEqual([200, {}]);
    await this.#emptied('slack-waiting');
  }

  async newUser(overrides: Partial<User> = {}): Promise<User> {
    const user = { id: `U${++lastId}`, name: `user${lastId}`, ...overrides };
    await this.bren.slack.setUser(user);
    return user;
  }

  /** A fresh channel, with a sender and a recipient whom Bren has not met. */
  async strangers() {
    const [channel, sender, recipient] = [newChannel(), await this.newUser(), await this.newUser()];
    return { channel, sender, recipient, tip: `<@UBRENBOT> 50 $bren <@${recipient.id}>` };
  }

  /** The same, with two people whom it knows. */
  async scene() {
    const scene = await this.strangers();
    await Promise.all([this.meet(scene.sender), this.meet(scene.recipient)]);
    return scene;
  }

  async meet(user: User) {
    await this.postRaw(commandForm(newChannel(), user, 'points'), FORM);
    await this.#emptied('slack-waiting');
  }

  async balance({ id }: { id: string }) {
    const path = `api/v1/members/slack/${STAND_IN_TEAM}:${id}`;
    const response = await fetch(`${this.bren.apiUrl}/functions/v1/${path}`, {
      headers: { apikey: this.bren.secretKey },
    });
    return response.json();
  }

  points = async (user: User): Promise<number | undefined> => (await this.balance(user)).points;
  remaining = async (user: User): Promise<number> => (await this.balance(user)).allowance.remaining;

  outbox({ id }: Channel) {
    return this.bren
      .sql`select service, status, attempts, last_error from bren.outbox where lane = ${id} order by id`;
  }

  async chat({ id }: Channel) {
    return (await this.bren.sql`select * from bren.chats where external_id = ${id}`)[0];
  }

  /** The channel as Slack shows it, once nothing more is waiting to be sent. */
  async transcript({ id }: Channel) {
    await this.#emptied('slack%');
    return this.bren.slack
      .transcript(id)
      .map((shown) => ({ ...shown, onlyFor: shown.onlyFor ?? 'everyone' }));
  }

  async replies(channel: Channel) {
    return (await this.transcript(channel)).filter(({ user }) => user === 'UBRENBOT');
  }

  async #emptied(service: string) {
    const pending = () =>
      this.bren
        .sql`select lane, last_error from bren.outbox where status = 'pending' and service like ${service}`;
    await vi.waitFor(async () => expect(await pending()).toEqual([]), {
      interval: 20,
      timeout: 30_000,
    });
  }

  async stop() {
    try {
      await expectCleanAudit(this.bren.sql);
    } finally {
      await this.bren.stop();
    }
  }
}

/** One stack for a file's tests, which must pass the audit at the end. */
export function sharedBot() {
  const bot = new Bot();
  beforeAll(async () => {
    bot.bren = await startBren();
    // Boots the function, so that the stand-in's three seconds are not spent on that.
    await bot.meet(await bot.newUser());
  });
  afterAll(() => bot.stop());
  return bot;
}

/** Changes a setting until the test ends. */
export async function setSetting({ bren: { sql } }: Bot, column: string, value: string | boolean) {
  await sql`update bren.settings set ${sql(column)} = ${value}`;
  onTestFinished(async () => {
    await sql`update bren.settings set ${sql(column)} = default`;
  });
}

export function whileLocked<Result>(bot: Bot, work: () => Promise<Result>) {
  return bot.bren.sql.begin(async (sql) => {
    await sql`select bren.lock_membership()`;
    return work();
  });
}

/** Makes every write to a table fail with this SQLSTATE, until the test ends or it is mended. */
export async function breakTable(bot: Bot, table: string, state: string) {
  const { sql } = bot.bren;
  await sql.unsafe(`
    create function public.break_${table}() returns trigger language plpgsql
    as $$ begin raise exception 'Broken by a test' using errcode = '${state}'; end $$;
    create trigger broken before insert on bren.${table} execute function public.break_${table}()`);
  const mend = async () => {
    await sql.unsafe(`drop function if exists public.break_${table} cascade`);
  };
  onTestFinished(mend);
  return mend;
}
