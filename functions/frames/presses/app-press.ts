import type { HonoRequest } from 'hono';
import * as z from 'zod/mini';
import type { Environment } from '#shared/lib/environment.ts';
import { askHub, isMissingFromHub } from '#platforms/farcaster/api/hub-client.ts';
import { fidSchema } from '#platforms/farcaster/api/user.ts';
import { parseJsonObject } from '#shared/http/body.ts';
import { HttpError } from '#shared/http/errors.ts';
import { logError } from '#shared/lib/log.ts';
import { verifyQuickAuth } from '#platforms/farcaster/mini-app/quick-auth.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Signed } from '../screen.ts';
import type { Proof } from './proof.ts';
import { MAX_INPUT_LENGTH } from './snap-press.ts';

function hex(bytes: number): z.ZodMiniType<`0x${string}`> {
  const pattern = new RegExp(`^0x[0-9a-f]{${bytes * 2}}$`, 'i');
  return z.pipe(
    z.string().check(z.regex(pattern)),
    z.transform((text) => text.toLowerCase() as `0x${string}`),
  );
}

const pressSchema = z.object({
  id: z.uuid(),
  input: z.optional(z.string().check(z.maxLength(MAX_INPUT_LENGTH))),
  cast: z.optional(z.object({ hash: hex(20), authorFid: fidSchema })),
  address: z.optional(hex(20)),
  transactionId: z.optional(hex(32)),
});

/** A shared cast arrives in a link that anybody can write, so a hub must say that its author cast it. */
async function checkCast(
  env: Environment,
  cast: NonNullable<Signed['cast']>,
): Promise<Signed['cast']> {
  try {
    await askHub(env, 'castById', { fid: String(cast.authorFid), hash: cast.hash });
    return cast;
  } catch (error) {
    if (isMissingFromHub(error)) return null;
    logError('cast_check_failed', error);
    throw new HttpError(503, 'hub_unavailable', m.press_cast_unavailable());
  }
}

/** A press in the Mini App, whose Quick Auth token stands in for a signature. */
export async function verifyAppPress(env: Environment, request: HonoRequest): Promise<Proof> {
  const fid = await verifyQuickAuth(env, request.header('authorization'));
  const { data, error } = pressSchema.safeParse(parseJsonObject(await request.text()));
  if (error) {
    const field = error.issues[0]?.path.join('.');
    throw new HttpError(400, 'bad_payload', `The press's ${field} is missing or wrong.`);
  }
  return {
    actor: { fid },
    digest: `app:${fid}:${data.id}`,
    input: data.input?.trim() ?? '',
    cast: data.cast ? await checkCast(env, data.cast) : null,
    address: data.address ?? null,
    transactionId: data.transactionId ?? null,
    isInApp: true,
  };
}
