import { hexOf } from '../lib/hex.ts';
import { sha256 } from '../lib/sha256.ts';

const CODE = /^[0-9A-HJKMNP-TV-Z]{16}$/;
const SEPARATORS = /[\s\p{Dash}\p{Cf}_.]/gu;
const MAX_TYPED_LENGTH = 200;

/**
 * A code as it is stored, from whatever a person typed, or null if that cannot be one. The alphabet
 * has no I, L, O or U, so those are read as the characters that they look like.
 */
export function readCode(typed: string): string | null {
  if (typed.length > MAX_TYPED_LENGTH) return null;
  const code = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(SEPARATORS, '')
    .replace(/[IİL]/g, '1')
    .replaceAll('O', '0')
    .replaceAll('U', 'V');
  return CODE.test(code) ? code : null;
}

/** In fours, for reading aloud and typing. */
export function formatCode(code: string): string {
  return code.replace(/.{4}(?!$)/g, '$&-');
}

/** What a card's QR code holds. */
export function codeUrl(siteUrl: string, code: string): string {
  return new URL(`/r/${code}`, siteUrl).href;
}

/** How a code is named to Postgres, which logs statements that fail or are slow. See `bren.code_digest`. */
export async function codeDigest(typed: string): Promise<string | null> {
  const code = readCode(typed);
  if (code === null) return null;
  return hexOf(await sha256(code));
}
