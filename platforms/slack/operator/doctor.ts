import * as z from 'zod';
import { MANIFEST } from './manifest.ts';
import { slackApiUrlOf } from './api-url.ts';
import { type Check, found } from '#cli/operator/check.ts';

export const doctor: Check = async ({ env }) => {
  const response = await fetch(`${slackApiUrlOf(env)?.replace(/\/$/, '')}/auth.test`, {
    method: 'POST',
    headers: { authorization: `Bearer ${env.SLACK_BOT_TOKEN}` },
    signal: AbortSignal.timeout(20_000),
  });
  const { error } = z.object({ error: z.string().optional() }).parse(await response.json());
  const granted = response.headers.get('x-oauth-scopes')?.split(/,\s*/);
  const lacking = MANIFEST.oauth_config.scopes.bot.filter(
    (scope) => granted?.includes(scope) === false,
  );
  const reinstall =
    'Install the app again from its manifest, and set SLACK_BOT_TOKEN to its token.';
  return found(
    [error, `Slack rejected SLACK_BOT_TOKEN: ${error}.`, reinstall],
    [!error && lacking.length, `The app lacks the scopes ${lacking.join(', ')}.`, reinstall],
  );
};
