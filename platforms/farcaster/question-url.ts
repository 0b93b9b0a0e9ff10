import type { Environment } from '#shared/lib/environment.ts';

/** The screen of functions/frames/screens/question.ts. */
export const QUESTION_PATH = '/f/question';

/** Whether the functions have what that screen needs. Only the stand-in's clients reach a site on loopback. */
export function canEmbedQuestions(env: Environment): boolean {
  const { BREN_SITE_URL: site, BREN_SIGNING_SECRET: secret, NEYNAR_API_URL: neynar = '' } = env;
  return !!site && !!secret && (site.startsWith('https:') || neynar.startsWith('http:'));
}

export function questionUrl(env: Environment, promptId: string): string | undefined {
  return canEmbedQuestions(env)
    ? new URL(`${QUESTION_PATH}/${promptId}`, env.BREN_SITE_URL).href
    : undefined;
}
