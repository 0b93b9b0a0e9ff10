import { functionUrl } from '#cli/lib/function-url.ts';
import { type SlackStandIn, startSlackStandIn } from './stand-in/stand-in.ts';
import type { Parts } from '#cli/lib/parts.ts';
import type { Secrets } from '#local/stack/secrets.ts';

/** Gives the variables that lead the functions to Slack, after starting its stand-in if need be. */
export async function startSlack(
  parts: Parts,
  apiUrl: string,
  {
    slackApiUrl,
    ports,
    secrets,
  }: { slackApiUrl?: string; ports: { slack?: number }; secrets: Secrets },
): Promise<{ standIn?: SlackStandIn; env: Record<string, string> }> {
  const { SLACK_BOT_TOKEN, SLACK_SIGNING_SECRET } = secrets;
  const env = { SLACK_BOT_TOKEN, SLACK_SIGNING_SECRET };
  if (slackApiUrl) return { env: { ...env, SLACK_API_URL: slackApiUrl } };

  const webhook = { url: functionUrl(apiUrl, 'slack'), secret: SLACK_SIGNING_SECRET };
  const standIn = await parts.add(
    startSlackStandIn({ port: ports.slack ?? 0, token: SLACK_BOT_TOKEN, webhook }),
  );
  return { standIn, env: { ...env, SLACK_API_URL: `${standIn.url}/api` } };
}
