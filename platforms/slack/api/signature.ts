import { hexOf } from '#shared/lib/hex.ts';

const encoder = new TextEncoder();

/** The X-Slack-Signature of a request. It covers the bytes as sent, whatever text they make. */
export async function slackSignature(
  secret: string,
  timestamp: string,
  body: Uint8Array,
): Promise<string> {
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const key = await crypto.subtle.importKey('raw', encoder.encode(secret), algorithm, false, [
    'sign',
  ]);
  const prefix = encoder.encode(`v0:${timestamp}:`);
  const signed = new Uint8Array(prefix.length + body.length);
  signed.set(prefix);
  signed.set(body, prefix.length);
  const digest = new Uint8Array(await crypto.subtle.sign('HMAC', key, signed));
  return `v0=${hexOf(digest)}`;
}
