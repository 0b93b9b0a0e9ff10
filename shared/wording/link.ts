import type { Database } from '../database/client.ts';
import { type Environment, requireSetting } from '../lib/environment.ts';
import * as m from '../i18n/messages.ts';

declare global {
  interface CallShapes {
    issue_link_token: { result: string };
  }
}

/** Makes a link that proves an account. Whoever reads it can use it, so send it only in private. */
export async function issueLinkText(
  database: Database,
  env: Environment,
  identityId: string,
): Promise<string> {
  const site = requireSetting(env, 'BREN_SITE_URL');
  const token = await database.call('issue_link_token', identityId);
  const link = new URL(`/link/${token}`, site).href;
  return m.reply_link({ link });
}
