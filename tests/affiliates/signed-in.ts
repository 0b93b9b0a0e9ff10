import { createClient } from '@supabase/supabase-js';
import type { Bren } from '../support/index.ts';

/** supabase-js, as somebody who has just signed up with an emailed link. */
export async function signedInClient(bren: Bren, email: string) {
  const options = { auth: { persistSession: false, autoRefreshToken: false } };
  const { admin } = createClient(bren.apiUrl, bren.secretKey, options).auth;
  const { properties } = (await admin.generateLink({ type: 'magiclink', email })).data;
  const client = createClient(bren.apiUrl, bren.publishableKey, options);
  const { error } = await client.auth.verifyOtp({
    token_hash: properties!.hashed_token,
    type: properties!.verification_type as 'magiclink',
  });
  if (error) throw error;
  return client;
}
