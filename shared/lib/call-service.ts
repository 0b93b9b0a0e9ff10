import { redact } from './redact.ts';

const TIMEOUT_MS = 10_000;
const DEFAULT_WAIT_SECONDS = 60;
const LONGEST_WAIT_SECONDS = 3600;

/** A service answered, and said no. Any other error leaves the outcome unknown. */
export class RefusedCall extends Error {
  readonly status: number;
  readonly retryAfterSeconds: number;
  /** The number that a JSON body gives as its `code`. */
  readonly serviceCode: number | undefined;

  constructor(service: string, response: Response, body: string) {
    super(`${service} answered ${response.status}: ${redact(body).slice(0, 200)}`);
    this.status = response.status;
    this.serviceCode = Number(/"code": ?(\d+)/.exec(body)?.[1]) || undefined;
    const asked = Math.ceil(Number(response.headers.get('retry-after')));
    this.retryAfterSeconds =
      asked > 0 ? Math.min(asked, LONGEST_WAIT_SECONDS) : DEFAULT_WAIT_SECONDS;
  }
}

/** Calls a service that says no by HTTP status. With a body, it sends JSON. */
export async function callService(
  service: string,
  url: string,
  headers: Record<string, string>,
  body?: object,
  method: 'POST' | 'PUT' | 'PATCH' = 'POST',
): Promise<string> {
  const response = await fetch(url, {
    signal: AbortSignal.timeout(TIMEOUT_MS),
    ...(body
      ? {
          method,
          headers: { ...headers, 'content-type': 'application/json' },
          body: JSON.stringify(body),
        }
      : { headers }),
  });
  const text = await response.text();
  if (!response.ok) throw new RefusedCall(service, response, text);
  return text;
}
