import type { Env } from '#cli/lib/env.ts';

/** Where Slack's Web API is, or undefined when there are no credentials and the stand-in plays it. */
export function slackApiUrlOf(env: Env): string | undefined {
  return env.SLACK_API_URL ?? (env.SLACK_BOT_TOKEN && 'https://slack.com/api');
}
