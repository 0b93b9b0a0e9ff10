import type { RequestListener } from 'node:http';
import { Hono } from 'hono';
import { listenerOf } from '../../lib/serve.ts';
import { fetchWithAmr } from './amr.ts';
import { generateLink } from './generate-link.ts';
import { openLite, type Lite, type LiteOptions } from './lite.ts';

const EMAIL_TYPE = /("type"\s*:\s*)"email"/;

export interface DataApi {
  listener: RequestListener;
  /** Loads lite now, which the first request would otherwise do. */
  wake(): Promise<unknown>;
  /** Makes it find the functions and views that were added since it loaded. */
  reloadSchema: () => Promise<void>;
  stop(): Promise<void>;
}

/** Serves `/rest/v1` and `/auth/v1`: lite, with its gaps filled. */
export function createDataApi(options: LiteOptions): DataApi {
  let opening: Promise<Lite> | undefined;
  const lite = (): Promise<Lite> => (opening ??= openLite(options));
  const auth = async (request: Request): Promise<Response> =>
    fetchWithAmr(request, await lite(), options.keys.jwtSecret);

  const app = new Hono()
    .post('/auth/v1/admin/generate_link', async ({ req }) =>
      generateLink(req.raw, await lite(), options.keys.secretKey),
    )
    .post('/auth/v1/verify', ({ req }) => verify(req.raw, auth))
    .all('/auth/v1/*', ({ req }) => auth(req.raw))
    .all('*', async ({ req }) => (await lite()).fetch(req.raw));

  return {
    listener: listenerOf(app),
    wake: lite,
    reloadSchema: async () => (await opening)?.reloadSchema(),
    stop: async () => (await opening)?.stop(),
  };
}

/** Supabase verifies an emailed code with the type `email`, which to lite is `magiclink` or `signup`. */
async function verify(
  request: Request,
  auth: (request: Request) => Promise<Response>,
): Promise<Response> {
  const text = await request.text();
  const headers = new Headers(request.headers);
  headers.delete('content-length');
  const verifyAs = (type: string): Promise<Response> => {
    const body = text.replace(EMAIL_TYPE, `$1"${type}"`);
    return auth(new Request(request.url, { method: 'POST', headers, body }));
  };
  const response = await verifyAs('magiclink');
  return response.ok || !EMAIL_TYPE.test(text) ? response : verifyAs('signup');
}
