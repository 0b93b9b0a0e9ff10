import * as z from 'zod/mini';
import type { Environment } from '#shared/lib/environment.ts';
import { askHub, isMissingFromHub } from '../api/hub-client.ts';
import { fidSchema } from '../api/user.ts';

const proofSchema = z.object({ fid: fidSchema });

/** Who has a name now. The names that Bren has stored may have changed hands. */
export async function fidByName(env: Environment, name: string): Promise<number | undefined> {
  try {
    return proofSchema.parse(await askHub(env, 'userNameProofByName', { name: name.toLowerCase() }))
      .fid;
  } catch (error) {
    if (isMissingFromHub(error)) return undefined;
    throw error;
  }
}
