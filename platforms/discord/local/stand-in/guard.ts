// What every call to the API passes first: Cloudflare, the token and the rate limits.
import type { Context, MiddlewareHandler } from 'hono';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { Refusal } from './rules.ts';
import type { World } from './world.ts';

const GLOBAL = { most: 50, ms: 1000 };
/** Of writes to one channel, and of calls with one interaction's token. */
const PER_PLACE = { most: 5, ms: 2000 };

export interface Failure {
  /** The start of the method and path, such as "PATCH /webhooks". */
  call: string;
  status: 429 | 502;
  /** The call takes effect, and only its answer is lost. */
  afterEffect?: boolean;
}

function tooMany(c: Context, seconds: number, scope: 'user' | 'global'): Response {
  const body = {
    message: 'You are being rate limited.',
    retry_after: seconds,
    global: scope === 'global',
  };
  return c.json(body, 429, {
    'retry-after': String(Math.ceil(seconds)),
    'x-ratelimit-scope': scope,
  });
}

/** Each of `failures` is used up by the first call that it matches. */
export function guard(world: World, token: string, failures: Failure[]): MiddlewareHandler {
  const recent = new BoundedMap<string, number[]>();

  /** Counts a call and gives 0, or gives the seconds to wait. */
  function admit(bucket: string, { most, ms }: typeof GLOBAL): number {
    const calls = (recent.get(bucket) ?? []).filter((at) => at > world.now() - ms);
    if (calls.length >= most) return ((calls[0] ?? 0) + ms - world.now()) / 1000;
    recent.refresh(bucket, [...calls, world.now()]);
    return 0;
  }

  return async (c, next) => {
    const path = c.req.path.replace('/api/v10', '');
    const isWebhook = path.startsWith('/webhooks/');
    if (!/^DiscordBot \(\S+, \S+\)/.test(c.req.header('user-agent') ?? '')) {
      throw new Refusal(403, 40333, 'Cloudflare is blocking your request.');
    }
    if (!isWebhook && c.req.header('authorization') !== `Bot ${token}`) {
      throw new Refusal(401, 0, '401: Unauthorized');
    }
    const globalWait = isWebhook ? 0 : admit('global', GLOBAL);
    if (globalWait > 0) return tooMany(c, globalWait, 'global');
    const place = /^\/channels\/[^/]+|^\/webhooks\/[^/]+\/[^/]+/.exec(path)?.[0];
    const wait = place ? admit(place, PER_PLACE) : 0;
    if (wait > 0) return tooMany(c, wait, 'user');

    const at = failures.findIndex(({ call }) => `${c.req.method} ${path}`.startsWith(call));
    const [failure] = at < 0 ? [] : failures.splice(at, 1);
    if (!failure || failure.afterEffect) await next();
    if (failure)
      c.res = failure.status === 429 ? tooMany(c, 0.5, 'user') : c.html('Bad gateway', 502);
    return c.res;
  };
}
