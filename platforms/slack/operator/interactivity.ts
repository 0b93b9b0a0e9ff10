// Whether Slack sends Bren the presses of buttons. Only an app configuration token can read or change that.
import { CliError } from '#cli/lib/errors.ts';
import { functionUrl } from '#cli/lib/function-url.ts';
import type { Installation } from '#cli/operator/installation.ts';
import { SlackRefusal, slackApi } from '../api/client.ts';
import type { Manifest } from './manifest.ts';

export interface Interactivity {
  url: string;
  /** Presses go to `url`. */
  isOn: boolean;
  turnOn: () => Promise<unknown>;
}

export const TOKEN_REMEDY =
  'Generate an app configuration token at https://api.slack.com/apps, set SLACK_CONFIG_TOKEN to it, and run `npx bren setup slack`.';

/** Undefined if there is no SLACK_CONFIG_TOKEN, or it has outlived its 12 hours. */
export async function readInteractivity({
  env,
  apiUrl,
}: Pick<Installation, 'env' | 'apiUrl'>): Promise<Interactivity | undefined> {
  if (!env.SLACK_CONFIG_TOKEN) return undefined;
  const asBot = slackApi(env);
  const asOwner = slackApi(env, 'SLACK_CONFIG_TOKEN');
  const { bot_id: botId } = await asBot<{ bot_id: string }>('auth.test', {});
  const { bot } = await asBot<{ bot: { app_id: string } }>('bots.info', { bot: botId });
  const app = { app_id: bot.app_id };
  const exported = await asOwner<{ manifest: Manifest }>('apps.manifest.export', app).catch(
    (error: unknown) => {
      if (!(error instanceof SlackRefusal)) throw error;
      if (error.code === 'token_expired') return undefined;
      throw new CliError(
        `Slack would not show app ${bot.app_id} to SLACK_CONFIG_TOKEN: ${error.code}. ${TOKEN_REMEDY}`,
      );
    },
  );
  if (!exported) return undefined;

  const { manifest } = exported;
  const url = functionUrl(apiUrl, 'slack');
  const now = manifest.settings.interactivity;
  const interactivity = { ...now, is_enabled: true, request_url: url };
  return {
    url,
    isOn: now?.is_enabled === true && now.request_url === url,
    // An update replaces the whole manifest, so the rest goes back as it came.
    turnOn: () =>
      asOwner('apps.manifest.update', {
        ...app,
        manifest: JSON.stringify({
          ...manifest,
          settings: { ...manifest.settings, interactivity },
        }),
      }),
  };
}
