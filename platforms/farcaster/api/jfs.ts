// JSON Farcaster Signatures made with an app key, as Snaps and a Mini App's webhook send them.
import { bytesToHex, hexToBytes } from 'viem/utils';
import * as z from 'zod/mini';
import { HttpError } from '#shared/http/errors.ts';
import { decodeJfsJson, decodeJfsPart, envelopeSchema, partSchema as part } from './jfs-parts.ts';
import { fidSchema } from './user.ts';

export interface SignedPayload {
  fid: number;
  key: string;
  payload: unknown;
  /** The same however the envelope is written, so it identifies a repeat. */
  digest: string;
}

const headerSchema = z.object({
  fid: fidSchema,
  type: z.literal('app_key'),
  key: z.string().check(z.regex(/^0x[0-9a-f]{64}$/i)),
});

function readEnvelope(text: string): z.infer<typeof envelopeSchema> {
  if (text.startsWith('{')) return envelopeSchema.parse(JSON.parse(text));
  const [header, payload, signature] = z.tuple([part, part, part]).parse(text.split('.'));
  return { header, payload, signature };
}

async function open(text: string): Promise<SignedPayload | undefined> {
  const { header, payload, signature } = readEnvelope(text.trim());
  const { fid, key } = headerSchema.parse(decodeJfsJson(header));
  const signed = new TextEncoder().encode(`${header}.${payload}`);
  const keyBytes = new Uint8Array(hexToBytes(`0x${key.slice(2)}`));
  const publicKey = await crypto.subtle.importKey('raw', keyBytes, 'Ed25519', false, ['verify']);
  if (
    !(await crypto.subtle.verify(
      'Ed25519',
      publicKey,
      new Uint8Array(decodeJfsPart(signature)),
      signed,
    ))
  )
    return undefined;
  const digest = bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', signed)));
  return { fid, key, payload: decodeJfsJson(payload), digest };
}

/**
 * Reads either form, three dotted parts or JSON, and checks its signature. The fid is only a claim
 * until `requireActiveSigner` has passed.
 */
export async function openJfs(text: string): Promise<SignedPayload> {
  const opened = await open(text).catch(() => {
    throw new HttpError(400, 'bad_jfs', 'Send a JSON Farcaster Signature made with an app key.');
  });
  if (!opened) throw new HttpError(401, 'bad_signature', 'The signature does not match.');
  return opened;
}
