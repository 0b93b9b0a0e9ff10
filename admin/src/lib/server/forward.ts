import { BREN_API_URL } from '$app/env/private';
import { PAGE_HEADER } from '#shared/http/page.ts';
import { logError } from '#shared/lib/log.ts';
import { PLATFORMS } from '../platforms.ts';

/** Named one by one, so that cookies pass in neither direction. */
const REQUEST_HEADERS = [
  'accept',
  'content-type',
  'apikey',
  'x-api-key',
  'idempotency-key',
  ...PLATFORMS.flatMap(({ signatureHeaders }) => signatureHeaders),
  'origin',
  'x-snap-payload',
  'access-control-request-method',
  'access-control-request-headers',
];
const RESPONSE_HEADERS =
  /^(content-type|cache-control|retry-after|allow|vary|link|location|idempotent-replayed|access-control-.*)$/;
/** A slash, backslash or dot that a later hop might decode into a step out of the prefix. */
const DISGUISED_STEP = /%(25)*(2f|5c)|(^|\/)(\.|%(25)*2e){2}(\/|;|$)/i;
const PAGE_POLICY =
  "default-src 'none'; img-src 'self' https:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const TIMEOUT_MS = 30_000;

function refuse(status: number, code: string, message: string): Response {
  return Response.json({ error: { code, message } }, { status });
}

/** Passes a request on to an edge function. `path` is what follows the function's name, undecoded. */
export async function forward(
  request: Request,
  name: string,
  path: string,
  added: Record<string, string> = {},
): Promise<Response> {
  if (DISGUISED_STEP.test(path)) return refuse(404, 'not_found', 'No such route.');

  let body: ArrayBuffer | undefined;
  try {
    if (request.body) body = await request.arrayBuffer();
  } catch (cause) {
    // SvelteKit's message names the limit, which the host may have changed.
    const { status, message } = cause as { status?: number; message: string };
    return status === 413
      ? refuse(413, 'too_large', `The body is too large: ${message}`)
      : refuse(400, 'bad_body', 'The body was cut short.');
  }

  // Only the wait for an answer is limited: a large body, such as an epoch's tree, may take longer.
  const waiting = new AbortController();
  const timer = setTimeout(() => waiting.abort(), TIMEOUT_MS);
  // Only the Mini App's own token: a browser may add a proxy's password to any request.
  const bearer = name === 'frames' && /^Bearer /i.test(request.headers.get('authorization') ?? '');
  const passed = bearer ? [...REQUEST_HEADERS, 'authorization'] : REQUEST_HEADERS;

  try {
    const { search } = new URL(request.url);
    const answer = await fetch(`${BREN_API_URL}/functions/v1/${name}${path}${search}`, {
      method: request.method,
      headers: [
        ...Array.from(request.headers).filter(([header]) => passed.includes(header)),
        ...Object.entries(added),
      ],
      body,
      redirect: 'manual',
      signal: waiting.signal,
    });
    const headers = new Headers(
      Array.from(answer.headers).filter(([header]) => RESPONSE_HEADERS.test(header)),
    );
    // It is served from the site's origin, so it must never run as a page.
    headers.set('content-security-policy', "default-src 'none'; frame-ancestors 'none'");
    if (answer.headers.has(PAGE_HEADER)) {
      // A screen may show pictures and styles, and still no script.
      headers.set('content-type', 'text/html; charset=utf-8');
      headers.set('content-security-policy', PAGE_POLICY);
    }
    return new Response(answer.body, { status: answer.status, headers });
  } catch (error) {
    logError('forward_failed', error, { function: name });
    return refuse(502, 'api_unavailable', 'The API did not answer. Try again.');
  } finally {
    clearTimeout(timer);
  }
}
