import * as z from 'zod/mini';
import type { Environment } from '#shared/lib/environment.ts';
import { openJfs } from '#platforms/farcaster/api/jfs.ts';
import { requireActiveSigner } from '#platforms/farcaster/api/signers.ts';
import { fidSchema } from '#platforms/farcaster/api/user.ts';
import { HttpError } from '#shared/http/errors.ts';
import * as m from '#shared/i18n/messages.ts';
import { siteUrl } from '../addresses.ts';
import { readPayload } from '../payload.ts';
import { NOBODY, type Proof, requireRecent, wrongOrigin } from './proof.ts';

export const INPUT_NAME = 'answer';
export const MAX_INPUT_LENGTH = 256;

const account = z.object({ fid: fidSchema });
const versionOne = z.object({ button_index: z.number(), audience: z.optional(z.never()) });
const payloadSchema = z.object({
  user: account,
  timestamp: z.int(),
  audience: z.string(),
  inputs: z.optional(
    z.looseObject({
      [INPUT_NAME]: z.optional(
        z.union([z.string().check(z.maxLength(MAX_INPUT_LENGTH)), z.number()]),
      ),
    }),
  ),
  surface: z.discriminatedUnion('type', [
    z.object({ type: z.literal('standalone') }),
    z.object({
      type: z.literal('cast'),
      cast: z.object({ hash: z.string().check(z.regex(/^0x[0-9a-f]{40}$/i)), author: account }),
    }),
  ]),
});

/** Null for a version 1 payload. It names no audience, so any site that got one could pass it on. */
export async function verifySnapPress(env: Environment, jfs: string): Promise<Proof | null> {
  const { fid, key, payload, digest } = await openJfs(jfs);
  if (versionOne.safeParse(payload).success) return null;
  const data = readPayload(payloadSchema, payload);

  if (data.user.fid !== fid) throw new HttpError(401, 'wrong_user', m.press_wrong_user());
  if (URL.parse(data.audience)?.href !== siteUrl(env, '/')) throw wrongOrigin();
  requireRecent(data.timestamp);
  // Snaps have no scope of their own. A key that may cast could tip by casting anyway.
  await requireActiveSigner(env, {
    fid,
    key,
    scopes: ['MESSAGE_TYPE_FRAME_ACTION', 'MESSAGE_TYPE_CAST_ADD'],
  });

  const { surface, inputs } = data;
  return {
    ...NOBODY,
    actor: { fid },
    digest,
    inputs: inputs ?? {},
    input: String(inputs?.[INPUT_NAME] ?? '').trim(),
    cast:
      surface.type === 'cast'
        ? { hash: surface.cast.hash.toLowerCase(), authorFid: surface.cast.author.fid }
        : null,
  };
}
