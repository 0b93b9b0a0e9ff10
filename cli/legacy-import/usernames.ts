import { slackApi } from '#platforms/slack/api/client.ts';
import { readSlackNames, type SlackNames } from '#platforms/slack/api/usernames.ts';
import type { Env } from '../lib/env.ts';
import { failing } from '../lib/failing.ts';
import type { ImportOptions } from './import.ts';

/** The legacy Bren kept only usernames. With a token, Slack can say which account bears each. */
export function usernameLookups(env: Env): Pick<ImportOptions, 'slackNames'> {
  const slackNames = (): Promise<SlackNames> =>
    readSlackNames(slackApi(env)).catch(failing('Slack would not list its people'));
  return { slackNames: env.SLACK_BOT_TOKEN ? slackNames : undefined };
}
