// The address at which a command or a press can be answered late: 5 times in 30 minutes, with no token.
import type { Environment } from '#shared/lib/environment.ts';
import { logError } from '#shared/lib/log.ts';
import type { Block } from '../text/buttons.ts';

export interface CommandAnswer {
  response_type: 'ephemeral' | 'in_channel';
  text: string;
  mrkdwn?: false;
  blocks?: Block[];
  replace_original?: boolean;
  thread_ts?: string;
}

const SLACK_ORIGINS = ['https://hooks.slack.com', 'https://hooks.slack-gov.com'];
const TIMEOUT_MS = 5000;

/** An answer can hold a private link, so it goes only to Slack, or to what is set up in its place. */
export function isResponseUrl(env: Environment, url: string): boolean {
  const origin = URL.parse(url)?.origin;
  const standIn = URL.parse(env.SLACK_API_URL ?? '')?.origin;
  return origin !== undefined && [...SLACK_ORIGINS, standIn].includes(origin);
}

/** Says whether Slack took the answer. */
export async function postResponse(
  env: Environment,
  url: string,
  answer: CommandAnswer,
): Promise<boolean> {
  if (!isResponseUrl(env, url)) return false;
  // The address is a secret, and the error of a failed fetch quotes it.
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(answer),
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => undefined);
  await response?.body?.cancel();
  if (!response?.ok)
    logError('slack_response_failed', response ? `HTTP ${response.status}` : 'No answer.');
  return response?.ok ?? false;
}
