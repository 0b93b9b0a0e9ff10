/** Spelt out, so that nobody can be talked into casting it without seeing what it does. */
export const LINK_PHRASE = 'link my account and points to sign-in';

export function linkCast(botName: string, code: string): string {
  return `@${botName} ${LINK_PHRASE} ${code}`;
}
