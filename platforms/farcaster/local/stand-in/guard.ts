import type { MiddlewareHandler } from 'hono';

const REMEMBERED_CALLS = 2000;

export interface Call {
  /** Without a final slash, such as "/v2/farcaster/cast". */
  path: string;
  query: Record<string, string>;
  body: unknown;
  status: number;
}

export interface Failure {
  status: number;
  /** How many calls fail. One by default; 0 ends an outage. */
  times?: number;
  /** The service does the work, and only its answer is lost. */
  afterWork?: boolean;
}

/** What a service does before and after a route: the key, the rate limit, faults and the record. */
export class Guard {
  readonly calls: Call[] = [];
  limitsRate = true;
  readonly #failures = new Map<string, Required<Failure>>();
  readonly #recent = new Map<string, number[]>();

  fail(path: string, failure: Failure): void {
    this.#failures.set(path, { times: 1, afterWork: false, ...failure });
  }

  admit(apiKey: string, perSecond: number): MiddlewareHandler {
    return async (c, next) => {
      const { path } = c.req;
      const body: unknown = await c.req.json().catch(() => undefined);
      const failure = this.#failures.get(path);
      const refuse = (status: number, message: string): void => {
        c.res = Response.json({ message, status }, { status, headers: { 'retry-after': '1' } });
      };

      if (c.req.header('x-api-key') !== apiKey) refuse(401, 'Incorrect or missing API key');
      else if (this.limitsRate && !this.#hasRoom(path, perSecond))
        refuse(429, 'Rate limit exceeded');
      else if (failure && failure.times-- > 0) {
        if (failure.afterWork) await next();
        refuse(failure.status, 'A failure that was asked for');
      } else await next();

      this.calls.push({ path, query: c.req.query(), body, status: c.res.status });
      this.calls.splice(0, this.calls.length - REMEMBERED_CALLS);
    };
  }

  #hasRoom(path: string, perSecond: number): boolean {
    const now = Date.now();
    const recent = (this.#recent.get(path) ?? []).filter((time) => time > now - 1000);
    if (recent.length >= perSecond) return false;
    this.#recent.set(path, [...recent, now]);
    return true;
  }
}
