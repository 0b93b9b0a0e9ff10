import * as z from 'zod';
import { MANIFEST } from './manifest.ts';
import { slackApiUrlOf } from './api-url.ts';
import { readInteractivity, TOKEN_REMEDY } from './interactivity.ts';
import { hasButtons } from '#cli/operator/buttons.ts';
import { type Check, type Finding, found } from '#cli/operator/check.ts';
import type { Installation } from '#cli/operator/installation.ts';

async function buttons(installation: Installation): Promise<Finding[]> {
  // The local stack turns buttons on by itself, and Slack can reach it only through a tunnel.
  if (installation.isLocal) return [];
  const areOn = await hasButtons(installation.sql, 'slack');
  const interactivity = await readInteractivity(installation);
  const remedy = interactivity ? 'Run `npx bren setup slack`.' : TOKEN_REMEDY;
  return found(
    [!areOn, 'Buttons are not set up, so the bot asks about a doubtful tip in words.', remedy],
    [
      areOn && interactivity?.isOn === false,
      `Buttons do nothing, because Slack does not send presses to ${interactivity?.url}.`,
      remedy,
    ],
  );
}

export const doctor: Check = async (installation) => {
  const { env } = installation;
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
  const findings = found(
    [error, `Slack rejected SLACK_BOT_TOKEN: ${error}.`, reinstall],
    [!error && lacking.length, `The app lacks the scopes ${lacking.join(', ')}.`, reinstall],
  );
  return error ? findings : [...findings, ...(await buttons(installation))];
};
