import { createClient, type SupabaseClient } from '@supabase/supabase-js';

export interface ProjectKeys {
  apiUrl: string;
  publishableKey: string;
  secretKey: string;
}

const NO_STORED_SESSION = { auth: { persistSession: false, autoRefreshToken: false } };

/** What a sign-in email would hold. */
async function oneTimeToken(
  { apiUrl, secretKey }: ProjectKeys,
  email: string,
): Promise<{ token_hash: string; type: string }> {
  const { auth } = createClient(apiUrl, secretKey, NO_STORED_SESSION);
  const { data, error } = await auth.admin.generateLink({ type: 'magiclink', email });
  if (error) throw error;
  return { token_hash: data.properties.hashed_token, type: data.properties.verification_type };
}

/** A path on the site that offers to sign this address in, once, and then goes to `next`. */
export async function signInPath(keys: ProjectKeys, email: string, next = '/'): Promise<string> {
  const token = await oneTimeToken(keys, email);
  return `/auth/confirm?${new URLSearchParams({ ...token, next }).toString()}`;
}

/** Presses the button of a sign-in link's page, for a browser that has `cookie`. Gives the Set-Cookie lines. */
export async function confirmSignIn(link: string, cookie = ''): Promise<string[]> {
  const { headers } = await fetch(link, {
    method: 'POST',
    headers: { origin: new URL(link).origin, accept: 'text/html', cookie },
    body: new URLSearchParams(),
    redirect: 'manual',
  });
  return headers.getSetCookie();
}

/** The Cookie header of whoever has confirmed this link. */
export async function cookieFrom(link: string): Promise<string> {
  return (await confirmSignIn(link)).map((line) => line.split(';')[0]).join('; ');
}

export async function signedInAs(keys: ProjectKeys, email: string): Promise<SupabaseClient> {
  const client = createClient(keys.apiUrl, keys.publishableKey, NO_STORED_SESSION);
  const { error } = await client.auth.verifyOtp(await oneTimeToken(keys, email));
  if (error) throw error;
  return client;
}
