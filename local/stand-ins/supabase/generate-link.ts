import * as z from 'zod';
import type { Lite } from './lite.ts';

const linkRequest = z.strictObject({
  type: z.literal('magiclink'),
  email: z.string(),
  redirectTo: z.string().optional(),
});

/**
 * Auth's admin call that issues a sign-in without sending mail, which lite lacks. Whatever it does
 * not support is refused, not ignored.
 */
export async function generateLink(
  request: Request,
  lite: Lite,
  secretKey: string,
): Promise<Response> {
  const apikey = request.headers.get('apikey');
  if (apikey !== secretKey) {
    return authError(apikey ? 403 : 401, 'not_admin', 'This call needs the secret key.');
  }
  const body = linkRequest.safeParse(await request.json().catch(() => undefined));
  if (!body.success) return authError(400, 'validation_failed', z.prettifyError(body.error));

  const { response, email } = await lite.intercept(
    new Request(new URL(`/auth/v1/otp${new URL(request.url).search}`, request.url), {
      method: 'POST',
      headers: { apikey, 'content-type': 'application/json' },
      body: JSON.stringify({ email: body.data.email, create_user: true }),
    }),
  );
  if (!response.ok || !email?.link) return response;

  const link = new URL(email.link).searchParams;
  const [user] = await lite.sql`
    select id, aud, role, email, created_at, updated_at,
      raw_app_meta_data as app_metadata, raw_user_meta_data as user_metadata
    from auth.users where email = ${email.to}`;
  return Response.json({
    ...user,
    action_link: email.link,
    email_otp: email.code,
    hashed_token: link.get('token'),
    verification_type: link.get('type'),
    redirect_to: link.get('redirect_to'),
  });
}

function authError(status: number, code: string, msg: string): Response {
  return Response.json({ code: status, error_code: code, msg }, { status });
}
