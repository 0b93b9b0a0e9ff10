import * as z from 'zod/mini';
import { clip } from '#shared/lib/clip.ts';
import type { Database } from '#shared/database/client.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import type { LinkNews } from '#shared/messages/outcome.ts';
import { attemptAfterRefusal } from '#shared/outbox/attempt.ts';
import { RefusedCall } from '#shared/lib/call-service.ts';
import type { Attempt, OutboxHandler } from '#shared/outbox/types.ts';
import type { Settings } from '#shared/settings.ts';
import { describeLinkNews } from '#shared/wording/linked.ts';
import * as m from '#shared/i18n/messages.ts';
import { formatNumber } from '#shared/i18n/numbers.ts';
import { inertName } from '#shared/wording/voice.ts';
import { mayNotify } from './setup.ts';

/** The tips since an account's last notification. The lane is its fid. */
interface News {
  /** The same on every try, so that a client shows it once. */
  id: string;
  amount: number;
  senders: number;
  /** The latest sender. */
  from: string;
  value: string | null;
}

interface LinkNotice {
  id: string;
  outcome: LinkNews;
}

interface Target {
  url: string;
  tokens: string[];
}

const MAX_TITLE_LENGTH = 32;
const MAX_BODY_LENGTH = 128;
const TIMEOUT_MS = 10_000;
const SENT: Attempt = { kind: 'sent', pace: { gapMs: 30_000 } };
const THROTTLED: Attempt = {
  kind: 'throttled',
  retryAfterSeconds: 300,
  error: 'The client has had too many notifications for this account.',
};

const tokenList = z.array(z.string());
const answerSchema = z.object({
  result: z.object({
    successfulTokens: tokenList,
    invalidTokens: tokenList,
    rateLimitedTokens: tokenList,
  }),
});

declare global {
  interface CallShapes {
    notification_targets: { result: Target[] };
    drop_notification_tokens: { tokens: string[] };
  }
}

function wordsOf({ amount, senders, from, value }: News, { symbol }: Settings): object {
  const points = `${formatNumber(amount)} $${symbol}`;
  const first = inertName(from);
  const sender = senders > 1 ? m.reply_and_others({ count: senders - 1, list: first }) : first;
  const body = value
    ? m.notice_tipped_you_for_value({ senders, sender, points, value })
    : m.notice_tipped_you({ senders, sender, points });
  return {
    title: clip(m.notice_tipped_you_title({ points }), MAX_TITLE_LENGTH),
    body: clip(body, MAX_BODY_LENGTH),
  };
}

function wordsOfLink({ outcome }: LinkNotice, { symbol }: Settings): object {
  const title =
    outcome.kind === 'link_reversed' ? m.notice_link_reversed_title() : m.notice_linked_title();
  return { title, body: clip(describeLinkNews(outcome, symbol), MAX_BODY_LENGTH) };
}

async function post(url: string, body: object): Promise<z.infer<typeof answerSchema>['result']> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    // A redirect could lead off the list of hosts.
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const text = await response.text();
  if (!response.ok) throw new RefusedCall('The Farcaster client', response, text);
  return answerSchema.parse(JSON.parse(text)).result;
}

export function notificationHandler(
  database: Database,
  env: Environment,
): OutboxHandler<News | LinkNotice> {
  async function notify(fid: string, { url, tokens }: Target, message: object): Promise<Attempt> {
    const { successfulTokens, invalidTokens, rateLimitedTokens } = await post(url, {
      ...message,
      tokens,
    });
    const invalid = tokens.filter((token) => invalidTokens.includes(token));
    if (invalid.length > 0) await database.call('drop_notification_tokens', fid, invalid);
    if (successfulTokens.length > 0 || invalid.length === tokens.length) return SENT;
    return rateLimitedTokens.length > 0
      ? THROTTLED
      : { kind: 'failed', error: 'The Farcaster client delivered it to no token.' };
  }

  return {
    service: 'mini_app',
    async send({ lane: fid, payload }, settings) {
      // Read now, so that an account or an admin who has since said no is obeyed.
      const setup = await database.call('mini_app_setup');
      const targets = await database.call('notification_targets', fid);
      const message = {
        notificationId: payload.id,
        ...('outcome' in payload ? wordsOfLink(payload, settings) : wordsOf(payload, settings)),
        targetUrl: new URL('/app', requireSetting(env, 'BREN_SITE_URL')).href,
      };
      const attempts = await Promise.all(
        targets
          .filter(({ url }) => mayNotify(env, setup, url))
          .map((target) => notify(fid, target, message).catch(attemptAfterRefusal)),
      );
      return attempts.find(({ kind }) => kind !== 'sent') ?? SENT;
    },
  };
}
