import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { slackSignature } from '../../api/signature.ts';
import { MANIFEST } from '../../operator/manifest.ts';
import { STAND_IN_APP_ID, STAND_IN_BOT, STAND_IN_TEAM } from './workspace.ts';

export interface Webhook {
  url: string;
  secret: string;
}

export type SlackEvent = { type: string } & Record<string, unknown>;

type PostResult = { body: string } | { failure: string; final?: boolean };

const ANSWER_TIMEOUT_MS = 3000;
const RETRY_DELAYS_MS = [0, 60_000, 300_000];

/** Signs and posts what Slack sends to an app. */
export class Deliveries {
  readonly #webhook: Webhook;
  readonly #stopped = new AbortController();

  constructor(webhook: Webhook) {
    this.#webhook = webhook;
  }

  get url(): string {
    return this.#webhook.url;
  }

  /** Resolves when the event is accepted, or once only the slow retries are left. */
  async event(event: SlackEvent, subscription = event.type, otherTeam?: string): Promise<void> {
    if (!MANIFEST.settings.event_subscriptions.bot_events.includes(subscription)) return;
    const body = JSON.stringify({
      type: 'event_callback',
      team_id: otherTeam ?? STAND_IN_TEAM,
      api_app_id: STAND_IN_APP_ID,
      event_id: `Ev${randomUUID()}`,
      event_time: Math.floor(Date.now() / 1000),
      authorizations: [{ team_id: STAND_IN_TEAM, user_id: STAND_IN_BOT.id, is_bot: true }],
      is_ext_shared_channel: otherTeam !== undefined,
      event,
    });
    await this.#deliver(body, 0, {});
  }

  /** A command or a press is tried once. Gives the answer's body, or undefined if there was none in time. */
  async form(fields: Record<string, string>): Promise<string | undefined> {
    const form = new URLSearchParams(fields).toString();
    const posted = await this.#post(form, { 'content-type': 'application/x-www-form-urlencoded' });
    return 'body' in posted ? posted.body : undefined;
  }

  stop(): void {
    this.#stopped.abort();
  }

  async #deliver(body: string, retries: number, headers: Record<string, string>): Promise<void> {
    const posted = await this.#post(body, { 'content-type': 'application/json', ...headers });
    const delayMs = RETRY_DELAYS_MS[retries];
    if ('body' in posted || posted.final || delayMs === undefined) return;

    const retry = sleep(delayMs, undefined, { signal: this.#stopped.signal }).then(
      () =>
        this.#deliver(body, retries + 1, {
          'x-slack-retry-num': String(retries + 1),
          'x-slack-retry-reason': posted.failure,
        }),
      () => {},
    );
    if (delayMs === 0) await retry;
  }

  async #post(body: string, headers: Record<string, string>): Promise<PostResult> {
    const { url, secret } = this.#webhook;
    const timestamp = String(Math.floor(Date.now() / 1000));
    const signature = await slackSignature(secret, timestamp, Buffer.from(body));
    const timeout = AbortSignal.timeout(ANSWER_TIMEOUT_MS);
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: {
          ...headers,
          'x-slack-request-timestamp': timestamp,
          'x-slack-signature': signature,
        },
        body,
        signal: AbortSignal.any([this.#stopped.signal, timeout]),
      });
      const answer = await response.text();
      if (response.ok) return { body: answer };
      return { failure: 'http_error', final: response.headers.get('x-slack-no-retry') === '1' };
    } catch {
      return { failure: timeout.aborted ? 'http_timeout' : 'connection_failed' };
    }
  }
}
