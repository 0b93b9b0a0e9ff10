import { HttpError } from '#shared/http/errors.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import type { Delivery } from '#shared/platforms/adapter.ts';

function bytesOf(hex: string): ArrayBuffer {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16)).buffer;
}

function readKey(env: Environment): Promise<CryptoKey> {
  const hex = requireSetting(env, 'DISCORD_PUBLIC_KEY').trim();
  if (!/^[0-9a-f]{64}$/i.test(hex)) {
    throw new HttpError(503, 'not_configured', 'DISCORD_PUBLIC_KEY must be 64 hexadecimal digits.');
  }
  return crypto.subtle.importKey('raw', bytesOf(hex), 'Ed25519', false, ['verify']);
}

/** Discord names no limit to a timestamp's age, so none is set. A replay meets its interaction's key. */
export function createVerifier(env: Environment): (delivery: Delivery) => Promise<true> {
  let key: CryptoKey | undefined;
  return async (delivery) => {
    const body = await delivery.bytes();
    key ??= await readKey(env);
    const signature = delivery.header('x-signature-ed25519') ?? '';
    const timestamp = new TextEncoder().encode(delivery.header('x-signature-timestamp') ?? '');
    const signed = new Uint8Array(timestamp.length + body.length);
    signed.set(timestamp);
    signed.set(body, timestamp.length);
    const isRight =
      /^[0-9a-f]{128}$/i.test(signature) &&
      timestamp.length > 0 &&
      (await crypto.subtle.verify('Ed25519', key, bytesOf(signature), signed));
    if (isRight) return true;
    throw new HttpError(401, 'bad_signature', 'X-Signature-Ed25519 is missing or wrong.');
  };
}
