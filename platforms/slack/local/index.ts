import { turnOnButtons } from '#cli/operator/buttons.ts';
import { randomSecret } from '#local/lib/random-secret.ts';
import type { LocalPlatform } from '#local/platform/local-platform.ts';
import { slackApiUrlOf } from '../operator/api-url.ts';
import { benchmark } from './benchmark.ts';
import { slackRoom } from './rooms.ts';
import { sample } from './sample.ts';
import { type SlackStandIn, startSlackStandIn } from './stand-in/stand-in.ts';

const SECRETS = {
  SLACK_BOT_TOKEN: () => `xoxb-${randomSecret()}`,
  SLACK_SIGNING_SECRET: randomSecret,
};

export const local: LocalPlatform<keyof typeof SECRETS, SlackStandIn> = {
  portOffset: 4,
  secrets: SECRETS,
  async start(parts, { env, secrets, port, webhookUrl }) {
    const { SLACK_BOT_TOKEN: token, SLACK_SIGNING_SECRET: secret } = secrets;
    const keys = { SLACK_BOT_TOKEN: token, SLACK_SIGNING_SECRET: secret };
    const whenReady = (dbUrl: string): Promise<void> => turnOnButtons(dbUrl, 'slack');
    const apiUrl = slackApiUrlOf(env);
    if (apiUrl)
      return { standIn: undefined, functionEnv: { ...keys, SLACK_API_URL: apiUrl }, whenReady };

    const webhook = { url: webhookUrl, secret };
    const standIn = await parts.add(startSlackStandIn({ port, token, webhook }));
    return { standIn, functionEnv: { ...keys, ...local.standInEnv(standIn.url) }, whenReady };
  },
  standInEnv: (url) => ({ SLACK_API_URL: `${url}/api` }),
  rooms: async (standIn) => [await slackRoom(standIn)],
  sample,
  benchmark,
};
