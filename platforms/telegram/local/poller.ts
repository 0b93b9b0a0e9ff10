import { setTimeout as sleep } from 'node:timers/promises';
import { Api, GrammyError, HttpError } from 'grammy';
import type { Update } from 'grammy/types';
import { ALLOWED_UPDATES } from '../api/allowed-updates.ts';
import { rejectsToken } from '../operator/bot.ts';
import { backOffSeconds, postUpdate, type MethodCall, type Webhook } from './post-update.ts';

export interface PollerOptions {
  apiUrl: string;
  token: string;
  webhook: Webhook;
  log: (message: string) => void;
}

export interface TelegramPoller {
  username: string;
  stop(): Promise<void>;
}

const LONG_POLL_SECONDS = 30;
const SHORT_CALL_MS = 15_000;
const FAREWELL_MS = 3000;
const REJECTED_TOKEN =
  'Telegram rejected TELEGRAM_BOT_TOKEN. Copy the current token from @BotFather.';

/** Fetches a real bot's updates and posts them to a local webhook, so no public URL is needed. */
export async function startTelegramPoller(options: PollerOptions): Promise<TelegramPoller> {
  const { apiUrl, token, webhook } = options;
  const api = new Api(token, {
    apiRoot: apiUrl.replace(/\/+$/, ''),
    timeoutSeconds: LONG_POLL_SECONDS * 2,
  });
  const stopping = new AbortController();
  const { signal } = stopping;
  /** Set from when the webhook accepts an update until that has been confirmed to Telegram. */
  let offset: number | undefined;

  const redact = (message: string): string => message.replaceAll(token, '<token>');
  const log = (message: string): void => options.log(redact(message));

  function call<Result>({ method, params }: MethodCall, until: AbortSignal): Promise<Result> {
    const send = Reflect.get(api.raw, method) as (
      params: object,
      until: AbortSignal,
    ) => Promise<Result>;
    return send(params, until);
  }

  async function fetchUpdates(timeout: number, until: AbortSignal): Promise<Update[]> {
    const params = { offset, timeout, allowed_updates: ALLOWED_UPDATES };
    const updates = await call<Update[]>({ method: 'getUpdates', params }, until);
    // Update ids restart at random after a quiet week, so an old offset must not linger.
    offset = undefined;
    return updates;
  }

  async function retryIn(seconds: number, reason: string): Promise<void> {
    signal.throwIfAborted();
    log(`${reason}. Trying again ${seconds > 0 ? `in ${seconds} s` : 'now'}.`);
    await sleep(seconds * 1000, undefined, { signal });
  }

  async function forward(update: Update): Promise<void> {
    for (let failures = 1; ; failures++) {
      const posted = await postUpdate(webhook, update, signal);
      if (posted.accepted) {
        offset = update.update_id + 1;
        return posted.call && execute(posted.call);
      }
      await retryIn(posted.retryAfter ?? backOffSeconds(failures), posted.reason);
    }
  }

  /** The update is already accepted, so a failure here is only reported, unless it says to wait. */
  async function execute(answer: MethodCall): Promise<void> {
    try {
      await call(answer, signal);
    } catch (error) {
      signal.throwIfAborted();
      const seconds = retryAfter(error);
      if (seconds === undefined) return log(`${explain(error)}.`);
      await retryIn(seconds, explain(error));
      await execute(answer);
    }
  }

  async function run(): Promise<void> {
    for (let failures = 0; ;) {
      try {
        for (const update of await fetchUpdates(LONG_POLL_SECONDS, signal)) await forward(update);
        failures = 0;
      } catch (error) {
        if (rejectsToken(error)) return log(`${REJECTED_TOKEN} No more updates will arrive.`);
        await retryIn(retryAfter(error) ?? backOffSeconds(++failures), explain(error));
      }
    }
  }

  async function introduce(): Promise<string> {
    const until = AbortSignal.timeout(SHORT_CALL_MS) as Parameters<Api['getMe']>[0];
    const { username } = await api.getMe(until);
    const { url } = await api.getWebhookInfo(until);
    // Only the host is shown, since a webhook's path is often a secret.
    if (url) throw new Error(webhookInTheWay(username, URL.parse(url)?.host, apiUrl));
    // Telegram drops reactions until it has been asked for them once.
    await fetchUpdates(0, AbortSignal.timeout(SHORT_CALL_MS));
    return username;
  }

  const username = await introduce().catch((error: unknown) => {
    // No `cause`: a network error quotes its URL, which holds the token.
    throw new Error(rejectsToken(error) ? REJECTED_TOKEN : redact(explain(error)));
  });
  const running = run().catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });

  return {
    username,
    async stop() {
      stopping.abort();
      await running;
      // If this fails the update comes again on the next start, and is recognised as a repeat.
      if (offset !== undefined)
        await fetchUpdates(0, AbortSignal.timeout(FAREWELL_MS)).catch(() => []);
    },
  };
}

/** A token of the wrong shape gets 404 instead of 401. */
function retryAfter(error: unknown): number | undefined {
  return error instanceof GrammyError ? error.parameters.retry_after : undefined;
}

function explain(error: unknown): string {
  if (error instanceof HttpError) return `Cannot reach Telegram: ${explain(error.error)}`;
  if (!(error instanceof GrammyError)) return (error as Error).message;
  const hint = error.error_code === 409 ? ' (something else is using this bot token)' : '';
  return `Telegram refused ${error.method}: ${error.description}${hint}`;
}

function webhookInTheWay(username: string, host: string | undefined, apiUrl: string): string {
  return [
    `@${username} already sends its updates to a webhook at ${host}, and polling would take them away.`,
    'Make another bot with @BotFather for local use. Or, if nothing needs that webhook, remove it:',
    `  curl "${apiUrl}/bot$TELEGRAM_BOT_TOKEN/deleteWebhook"`,
  ].join('\n');
}
