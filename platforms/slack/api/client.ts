import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import type { Attempt } from '#shared/outbox/types.ts';

/** Every method that the bot calls, with the scopes that the manifest must ask for. */
export const METHOD_SCOPES = {
  'auth.test': [],
  'chat.postEphemeral': ['chat:write'],
  'chat.postMessage': ['chat:write'],
  'chat.update': ['chat:write'],
  'conversations.info': ['channels:read', 'groups:read', 'mpim:read'],
  'conversations.replies': ['channels:history', 'groups:history', 'im:history', 'mpim:history'],
  'reactions.add': ['reactions:write'],
  'users.info': ['users:read'],
  'users.list': ['users:read'],
} as const;

/** The last three are for `bren setup` and `bren doctor`, and need no further scope. */
export type Method =
  keyof typeof METHOD_SCOPES | 'bots.info' | 'apps.manifest.export' | 'apps.manifest.update';

export type SlackApi = <Answer>(
  method: Method,
  params: Record<string, string | boolean | undefined>,
) => Promise<Answer>;

/** Slack answered, and said no. Any other error leaves the outcome unknown. */
export class SlackRefusal extends Error {
  readonly code: string;
  readonly retryAfterSeconds: number;

  constructor(method: Method, code: string, retryAfterSeconds = 5) {
    super(`${method}: ${code}`);
    this.code = code;
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

const TIMEOUT_MS = 15_000;
const THROTTLED = ['ratelimited', 'rate_limited'];
const PASSING = ['request_timeout', 'fatal_error', 'internal_error', 'service_unavailable'];
const GONE = ['channel_not_found', 'not_in_channel', 'is_archived'];

/** Sends forms, which every method takes. Some do not read JSON. */
export function slackApi(env: Environment, tokenVariable = 'SLACK_BOT_TOKEN'): SlackApi {
  const root = env.SLACK_API_URL?.replace(/\/$/, '') || 'https://slack.com/api';
  return async <Answer>(...[method, params]: Parameters<SlackApi>): Promise<Answer> => {
    const response = await fetch(`${root}/${method}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${requireSetting(env, tokenVariable)}` },
      body: new URLSearchParams(
        Object.entries(params).flatMap(([name, value]) =>
          value === undefined ? [] : [[name, String(value)]],
        ),
      ),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const body = await response.text();
    if (response.status === 429) {
      const seconds = Math.ceil(Number(response.headers.get('retry-after')));
      throw new SlackRefusal(method, 'ratelimited', seconds > 0 ? seconds : undefined);
    }
    if (!response.ok) throw new Error(`${method}: HTTP ${response.status}`);

    const answer = JSON.parse(body) as Answer & { ok: boolean; error?: string };
    if (!answer.ok) throw new SlackRefusal(method, answer.error ?? 'unknown_error');
    return answer;
  };
}

/** For a `catch`: these refusals become undefined, and every other error is thrown on. */
export function ignoring(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof SlackRefusal && codes.includes(error.code)) return undefined;
    throw error;
  };
}

/** Slack will not do this one thing, but the bot is still in the channel and can try another. */
export function isDeclined(error: unknown): boolean {
  return error instanceof SlackRefusal && ![...THROTTLED, ...PASSING, ...GONE].includes(error.code);
}

export function attemptAfter(error: unknown): Attempt {
  if (!(error instanceof SlackRefusal) || PASSING.includes(error.code)) throw error;
  const { code, message, retryAfterSeconds } = error;
  if (THROTTLED.includes(code)) return { kind: 'throttled', retryAfterSeconds, error: message };
  return { kind: GONE.includes(code) ? 'unreachable' : 'rejected', error: message };
}
