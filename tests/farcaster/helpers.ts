// Casts through the stand-in, which signs and delivers to the real function.
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { STAND_IN_FARCASTER_BOT } from '#platforms/farcaster/local/stand-in/network.ts';
import { sampleAddress } from '#local/chain/sample-address.ts';
import { type Casting, signWebhook } from '#platforms/farcaster/local/stand-in/people.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { type Bren, type BrenOptions, startBren } from '../support/index.ts';

export const BOT = STAND_IN_FARCASTER_BOT;
export type Caster = Casting['from'];

let lastId = 1000;
export const newFid = () => ++lastId;
export const newAddress = () => sampleAddress(`test ${++lastId}`);

/** An event written by hand, for what the stand-in would never send. */
export function event(author: Caster, text: string, cast: object = {}, user: object = {}) {
  const { fid, username, addresses = [] } = author;
  return {
    type: 'cast.created',
    created_at: Math.floor(Date.now() / 1000),
    data: {
      hash: newAddress(),
      author: { fid, username, verified_addresses: { eth_addresses: addresses }, ...user },
      text,
      timestamp: new Date().toISOString(),
      ...cast,
    },
  };
}

export class Community {
  bren!: Bren;

  get network() {
    return this.bren.farcaster;
  }

  get sql() {
    return this.bren.sql;
  }

  /** Somebody whom Farcaster knows and Bren does not. */
  stranger(changes: Partial<Caster> = {}) {
    return this.network.describe({ fid: ++lastId, ...changes });
  }

  async list(platform: string, id: string | number, tier: string) {
    await this.sql`
      insert into bren.tier_grants (identity_id, source, tier)
      select id, 'admin', ${tier} from bren.ensure_identity(${platform}, ${String(id)})`;
  }

  async listed(tier = 'ALLIES', changes: Partial<Caster> = {}) {
    const account = this.stranger(changes);
    await this.list('farcaster', account.fid, tier);
    return account;
  }

  async cast({ fid }: Caster, text: string, options: Partial<Casting> = {}) {
    const cast = await this.network.cast({ from: { fid }, text, ...options });
    expect(cast.webhookStatus).toBe(options.deliver === false ? null : 200);
    return cast;
  }

  /** Tips a stranger. */
  tip(from: Caster, amount: number, options: Partial<Casting> = {}) {
    return this.cast(from, `@brenisbot ${amount} $bren @${this.stranger().username}`, options);
  }

  post(content: object | string, signature?: string) {
    const body = typeof content === 'string' ? content : JSON.stringify(content);
    const { url, secret } = this.network.webhook;
    const headers = { 'x-neynar-signature': signature ?? signWebhook(body, secret) };
    return fetch(url, { method: 'POST', headers, body });
  }

  async outcome({ hash }: { hash: string }) {
    const [row] = await this
      .sql`select bren.outcome_with_names(messages) as outcome from bren.messages where key = ${hash}`;
    return row?.outcome;
  }

  /** The refusal's code or the outcome's kind, once the cast has been decided. */
  async verdict(casting: { hash: string } | Promise<{ hash: string }>): Promise<string> {
    const cast = await casting;
    await expect.poll(() => this.outcome(cast)).toBeDefined();
    const { code, kind } = await this.outcome(cast);
    return code ?? kind;
  }

  repliesTo({ hash }: { hash: string }) {
    return this.network
      .transcript()
      .filter((cast) => cast.author.isBot && cast.parentHash === hash);
  }

  async reply(cast: { hash: string }) {
    await expect.poll(() => this.repliesTo(cast)).toHaveLength(1);
    return this.repliesTo(cast)[0]!;
  }

  async balance({ fid }: Caster) {
    const [row] = await this.sql`select bren.member_balance('farcaster', ${String(fid)}) as it`;
    return row!.it;
  }

  total = async (who: Caster): Promise<number> => (await this.balance(who)).allowance.total;
  remaining = async (who: Caster): Promise<number> => (await this.balance(who)).allowance.remaining;

  /** The look-ups of an account at Neynar. */
  lookUps({ fid }: Caster) {
    return this.network.calls.filter(({ query }) =>
      [query.viewer_fid, ...(query.fids?.split(',') ?? [])].includes(String(fid)),
    );
  }

  /** Resolves once a check of this account has failed, and nobody is checking it. */
  async checkFails({ fid }: Caster) {
    const state = async () => {
      const [row] = await this.sql`
        select count(lease)::int as leased, max(last_error) as error from bren.farcaster_checks
        join bren.identities on id = identity_id where external_id = ${String(fid)}`;
      return row!;
    };
    await expect.poll(state).toEqual({ leased: 0, error: expect.any(String) });
    return (await state()).error as string;
  }

  /** Runs the two-minute job, and resolves once the function has been through every feed. */
  async catchUp() {
    await this.sql`update bren.farcaster_feeds set read_at = null, last_error = null`;
    await this.sql`select bren.run_job('catch_up_farcaster')`;
    const isDone = async () => {
      const [row] = await this.sql`
        select bool_and(read_at is not null or last_error is not null) as done from bren.farcaster_feeds`;
      return row!.done;
    };
    await expect.poll(isDone).toBe(true);
  }

  async stop() {
    try {
      await expectCleanAudit(this.sql);
    } finally {
      await this.bren.stop();
    }
  }
}

/** One stack for a file's tests, which must pass the audit at the end. */
export function sharedCommunity(options?: BrenOptions) {
  const community = new Community();
  beforeAll(async () => {
    community.bren = await startBren(options);
    // A file's tests together go faster than Neynar allows. Those that want a 429 ask for one.
    community.network.liftRateLimit();
  });
  afterAll(() => community.stop());
  return community;
}

export async function ownCommunity(options?: BrenOptions) {
  const community = Object.assign(new Community(), { bren: await startBren(options) });
  onTestFinished(() => community.stop());
  return community;
}
