import { createHash, createPrivateKey, createPublicKey, type KeyObject, sign } from 'node:crypto';

/** What comes before the 32 bytes of an Ed25519 key, in PKCS #8. */
const KEY_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

function privateKeyOf(secret: string): KeyObject {
  const key = Buffer.concat([KEY_PREFIX, createHash('sha256').update(secret).digest()]);
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

/** As Discord's portal shows it. */
export function publicKeyOf(secret: string): string {
  const key = createPublicKey(privateKeyOf(secret)).export({ format: 'der', type: 'spki' });
  return key.subarray(-32).toString('hex');
}

export function signatureHeaders(secret: string, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = sign(null, Buffer.from(timestamp + body), privateKeyOf(secret));
  return { 'x-signature-ed25519': signature.toString('hex'), 'x-signature-timestamp': timestamp };
}
