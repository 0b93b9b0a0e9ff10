// People who tip and redeem, through clients that retry as each platform does.
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Update } from 'grammy/types';
import { postUpdate } from '#platforms/telegram/local/post-update.ts';
import { officeOn } from '../support/affiliates.ts';
import { randomAddress } from '../support/addresses.ts';
import { Community } from '../farcaster/helpers.ts';
import { newPerson, type Platform, PLATFORMS } from '../platforms/helpers.ts';
import * as slack from '../slack/helpers.ts';
import type { Bren } from '../support/index.ts';
import * as telegram from '../telegram/helpers.ts';

export const KINDS = [...PLATFORMS, 'redeem'] as const;
type Person = ReturnType<typeof newPerson>;

export interface Deed {
  kind: (typeof KINDS)[number];
  /** A word in a tip's text, or the wallet that redeems. */
  mark: string;
  amount: number;
  isAcknowledged: boolean;
  /** Deliveries that got no answer, or a bad one. */
  failures: number;
}

const REGULARS = 3;
const RETRY_PAUSE_MS = 200;
const SLACK_PATIENCE_MS = 3000;

export class Crowd {
  readonly deeds: Deed[] = [];
  /** Stands for the minutes before Slack's later retries, which outlast any fault here. */
  calm: Promise<unknown> = Promise.resolve();
  readonly #bren: Bren;
  readonly #gone = new AbortController();
  readonly #chat = telegram.newGroup();
  readonly #channel = slack.newChannel();
  readonly #regulars: Person[] = [];
  #newCodes!: (amounts: number[]) => Promise<{ codes: { code: string; amount: string }[] }>;

  constructor(bren: Bren) {
    this.#bren = bren;
  }

  async gather() {
    const { sql } = this.#bren;
    await sql`update bren.tiers set allowance = 1000000000`;
    const affiliate = await (await officeOn(sql)).newAffiliate(10n ** 15n);
    this.#newCodes = (amounts) => affiliate.createEvent(amounts, '2999-01-01T00:00:00Z');
    const community = Object.assign(new Community(), { bren: this.#bren });
    while (this.#regulars.length < REGULARS) {
      const person = await this.#newcomer();
      await community.list('farcaster', person.farcaster.fid, 'ALLIES');
      this.#regulars.push(person);
    }
    await community.catchUp();
  }

  /**
   * Prepares `size` deeds of each kind, and gives the function that starts them all at once. The
   * regulars tip each other and, every other time, somebody who has to be looked up.
   */
  async prepare(size: number) {
    const { codes } = await this.#newCodes(Array.from({ length: size }, () => randomInt(1, 1000)));
    const acts: (() => Promise<unknown>)[] = [];
    for (const [index, { code, amount }] of codes.entries()) {
      const from = this.#regulars[index % REGULARS]!;
      const to = index % 2 ? await this.#newcomer() : this.#regulars[(index + 1) % REGULARS]!;
      acts.push(
        () => this.#redeem(this.#note('redeem', randomAddress(), Number(amount)), code),
        () => this.#telegram(this.#noteTip('telegram'), from, to),
        () => this.#slack(this.#noteTip('slack'), from, to),
        () => this.#farcaster(this.#noteTip('farcaster'), from, to),
      );
    }
    return () => Promise.all(acts.map((act) => act()));
  }

  /** A command whose answer outlasts the minutes that a test skips. Gives its chat. */
  async provokeReply() {
    const chat = telegram.newGroup();
    await this.#bren.telegram.say({ chat, from: telegram.newUser(), text: '/help' });
    return chat;
  }

  stop() {
    this.#gone.abort();
  }

  async #newcomer() {
    const person = newPerson();
    await this.#bren.slack.setUser(person.slack);
    this.#bren.farcaster.describe(person.farcaster);
    return person;
  }

  #note(kind: Deed['kind'], mark: string, amount: number) {
    const deed = { kind, mark, amount, isAcknowledged: false, failures: 0 };
    this.deeds.push(deed);
    return deed;
  }

  #noteTip(platform: Platform) {
    return this.#note(platform, `job${this.deeds.length}`, randomInt(1, 100));
  }

  #url(name: string) {
    return `${this.#bren.apiUrl}/functions/v1/${name}`;
  }

  async #try(deed: Deed, deliver: () => Promise<boolean>) {
    const isAccepted = await deliver().catch(() => false);
    if (isAccepted) deed.isAcknowledged = true;
    else deed.failures++;
    return isAccepted;
  }

  async #insist(deed: Deed, deliver: () => Promise<boolean>) {
    while (!(await this.#try(deed, deliver)) && !this.#gone.signal.aborted) {
      await Promise.all([sleep(RETRY_PAUSE_MS), deed.failures > 1 && this.calm]);
    }
  }

  /** Telegram retries until it gets a 2xx. */
  #telegram(deed: Deed, from: Person, to: Person) {
    const text = `@brenisbot ${deed.amount} $bren for ${deed.mark}`;
    const reply = { reply_to_message: telegram.message(this.#chat, to.telegram, 'Done') };
    const message = telegram.message(this.#chat, from.telegram, text, reply);
    const update = telegram.update({ message }) as Update;
    const webhook = { url: this.#url('telegram'), secret: this.#bren.webhookSecret };
    return this.#insist(
      deed,
      async () => (await postUpdate(webhook, update, this.#gone.signal)).accepted,
    );
  }

  /** Slack sends a mention as two events. Each has 3 seconds, and three retries: one now, two later. */
  #slack(deed: Deed, from: Person, to: Person) {
    const text = `<@UBRENBOT> ${deed.amount} $bren <@${to.slack.id}> for ${deed.mark}`;
    const message = slack.message(this.#channel, from.slack, text);
    const deliveries = ['message', 'app_mention'].map(async (type) => {
      const body = JSON.stringify(slack.envelope({ ...message, type }));
      const deliver = (signal?: AbortSignal) =>
        accepts(
          this.#url('slack'),
          body,
          slack.signed(this.#bren.slackSigningSecret, body),
          signal,
        );
      for (const retry of [0, 1, 2, 3]) {
        if (retry > 1) await this.calm;
        // The last has no deadline, so that a slow machine loses no tip.
        const signal = retry < 3 ? AbortSignal.timeout(SLACK_PATIENCE_MS) : undefined;
        if (await this.#try(deed, () => deliver(signal))) return;
      }
    });
    return Promise.all(deliveries);
  }

  /** Neynar promises no retry, so half get one and the rest are left for the catch-up to find. */
  async #farcaster(deed: Deed, from: Person, to: Person) {
    const { farcaster } = this.#bren;
    const text = `@brenisbot ${deed.amount} $bren @${to.farcaster.username} for ${deed.mark}`;
    const { hash } = await farcaster.cast({ from: from.farcaster, text, deliver: false });
    const deliver = async () => (await farcaster.deliver(hash)) === 200;
    if ((await this.#try(deed, deliver)) || deed.amount % 2) return;
    await this.calm;
    await this.#try(deed, deliver);
  }

  /** A guest presses again until the page says that it worked. */
  #redeem(deed: Deed, code: string) {
    const body = JSON.stringify({ code, address: deed.mark });
    return this.#insist(deed, () => accepts(this.#url('redeem'), body));
  }
}

async function accepts(url: string, body: string, proof = {}, signal?: AbortSignal) {
  const headers = { 'content-type': 'application/json', ...proof };
  const response = await fetch(url, { method: 'POST', headers, body, signal });
  await response.text();
  return response.ok;
}
