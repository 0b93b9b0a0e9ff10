import { createHmac } from 'node:crypto';
import { HttpError } from '#shared/http/errors.ts';
import { matchesSecret } from '#shared/http/secrets.ts';

/** Neynar signs the bytes as sent, so they are checked before anything decodes them. */
export function requireSignature(
  body: Uint8Array,
  given: string | undefined,
  secret: string,
): void {
  if (!matchesSecret(given, createHmac('sha512', secret).update(body).digest('hex'))) {
    throw new HttpError(401, 'bad_signature', 'X-Neynar-Signature is missing or wrong.');
  }
}
