// Supabase Auth writes into each token how its session was made, as the claim `amr`. lite does not.
import { decodeJwt, SignJWT } from 'jose';
import type { Lite } from './lite.ts';

/** How a session that this request starts is made, in Auth's words. A refresh starts none. */
function methodOf({ method, url }: Request): string | undefined {
  const { pathname, searchParams } = new URL(url);
  if (pathname.endsWith('/verify')) {
    if (method === 'POST') return 'otp';
    const type = searchParams.get('type') ?? '';
    return type === 'signup' ? 'email/signup' : type;
  }
  const grant = searchParams.get('grant_type');
  if (grant === 'refresh_token') return undefined;
  return grant === 'pkce' ? 'oauth' : 'password';
}

async function stamp(
  token: string,
  method: string | undefined,
  { sql }: Lite,
  jwtSecret: string,
): Promise<string> {
  const claims = decodeJwt<{ session_id: string }>(token);
  if (method) {
    await sql`
      insert into auth.mfa_amr_claims (session_id, authentication_method)
      values (${claims.session_id}, ${method}) on conflict do nothing`;
  }
  const amr = await sql`
    select authentication_method as method, extract(epoch from created_at)::float8 as timestamp
    from auth.mfa_amr_claims where session_id = ${claims.session_id} order by created_at desc`;
  return new SignJWT({
    ...claims,
    amr: amr.map((entry) => ({ ...entry, timestamp: Math.floor(Number(entry.timestamp)) })),
  })
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .sign(Buffer.from(jwtSecret));
}

/** lite's answer to a request to Auth, with `amr` in the access token that it holds, if any. */
export async function fetchWithAmr(
  request: Request,
  lite: Lite,
  jwtSecret: string,
): Promise<Response> {
  const response = await lite.fetch(request);
  const headers = new Headers(response.headers);
  const withAmr = (token: string): Promise<string> =>
    stamp(token, methodOf(request), lite, jwtSecret);

  const location = headers.get('location') ?? '';
  const inLocation = /#access_token=([^&]+)/.exec(location)?.[1];
  if (inLocation) {
    headers.set('location', location.replace(inLocation, await withAmr(inLocation)));
    return new Response(null, { status: response.status, headers });
  }

  if (response.status !== 200 || !headers.get('content-type')?.includes('json')) return response;
  const body = (await response.json()) as { access_token?: string };
  if (body.access_token) body.access_token = await withAmr(body.access_token);
  headers.delete('content-length');
  return Response.json(body, { headers });
}
