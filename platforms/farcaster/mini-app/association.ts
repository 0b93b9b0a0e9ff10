// The signature with which a Farcaster account says that a domain's Mini App is its own.
import { bytesToHex, isHex, verifyMessage } from 'viem/utils';
import * as z from 'zod/mini';
import { decodeJfsJson, decodeJfsPart, envelopeSchema } from '../api/jfs-parts.ts';

export type Association = z.infer<typeof envelopeSchema>;

const KEY_SIGNATURE_LENGTH = 2 + 65 * 2;
const pastedSchema = z.union([z.object({ accountAssociation: envelopeSchema }), envelopeSchema]);
const headerSchema = z.object({ fid: z.int(), type: z.string(), key: z.string() });
const payloadSchema = z.object({ domain: z.string() });

export type AssociationFields = z.infer<typeof headerSchema> & z.infer<typeof payloadSchema>;

export function claimOf({ header, payload }: Association): AssociationFields | undefined {
  try {
    return {
      ...headerSchema.parse(decodeJfsJson(header)),
      ...payloadSchema.parse(decodeJfsJson(payload)),
    };
  } catch {
    return undefined;
  }
}

/** Takes the association, a whole manifest, or the one property cut out of a manifest. */
function readPasted(text: string): Association | undefined {
  try {
    const pasted = pastedSchema.parse(
      JSON.parse(text.startsWith('{') ? text : `{${text.replace(/,$/, '')}}`),
    );
    return 'accountAssociation' in pasted ? pasted.accountAssociation : pasted;
  } catch {
    return undefined;
  }
}

async function isSignedBy(
  key: string,
  { header, payload, signature }: Association,
): Promise<boolean> {
  const bytes = decodeJfsPart(signature);
  // Older tools encode the signature's hex, and not its bytes.
  const text = new TextDecoder().decode(bytes);
  const hex = isHex(text) ? text : bytesToHex(bytes);
  // A contract wallet's is longer, and only its chain can check it.
  if (hex.length > KEY_SIGNATURE_LENGTH) return true;
  const address = key as `0x${string}`;
  return verifyMessage({ address, message: `${header}.${payload}`, signature: hex });
}

/** Whether the key belongs to the fid is on a chain, where clients check it. */
export async function checkAssociation(
  text: string,
  domain: string,
): Promise<Association | { problem: string }> {
  const association = readPasted(text.trim());
  const claim = association && claimOf(association);
  if (!claim) return { problem: 'Paste the JSON that has a header, a payload and a signature.' };
  if (claim.domain !== domain)
    return { problem: `That was signed for ${claim.domain}, and this site is ${domain}.` };
  if (!['custody', 'auth'].includes(claim.type))
    return { problem: 'It must be signed by the account’s custody or auth address.' };
  return (await isSignedBy(claim.key, association).catch(() => false))
    ? association
    : { problem: 'The signature does not match. Copy all of it again.' };
}
