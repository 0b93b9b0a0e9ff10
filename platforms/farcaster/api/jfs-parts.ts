// The envelope of a JSON Farcaster Signature, whatever kind of key signed it.
import { base64url } from 'jose';
import * as z from 'zod/mini';

export const partSchema = z.string().check(z.regex(/^[\w+/-]+={0,2}$/));
export const envelopeSchema = z.object({
  header: partSchema,
  payload: partSchema,
  signature: partSchema,
});

/** Some clients write plain base64. */
export function decodeJfsPart(encoded: string): Uint8Array {
  return base64url.decode(encoded.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''));
}

export function decodeJfsJson(encoded: string): unknown {
  return JSON.parse(new TextDecoder().decode(decodeJfsPart(encoded)));
}
