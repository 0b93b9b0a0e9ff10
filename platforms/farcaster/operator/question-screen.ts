import { explain } from '#cli/lib/explain.ts';
import { get } from '#cli/operator/check.ts';
import type { Installation } from '#cli/operator/installation.ts';
import { SNAP_TYPE } from '../api/snap-type.ts';
import { QUESTION_PATH } from '../question-url.ts';

/**
 * Why clients cannot load the screen of a question, if they cannot. One request takes in the site, its
 * way to the functions, and the variables that they draw a screen with.
 */
export async function questionScreenProblem({
  siteUrl,
  env,
}: Installation): Promise<string | undefined> {
  const url = siteUrl + QUESTION_PATH;
  try {
    const response = await get(url, { accept: SNAP_TYPE });
    await response.body?.cancel();
    const isSnap = response.ok && response.headers.get('content-type')?.startsWith(SNAP_TYPE);
    return isSnap ? undefined : `${url} answered ${response.status} with no Snap`;
  } catch (error) {
    return `${url} gave no answer: ${explain(error, env)}`;
  }
}
