import { turnOnButtons } from '#cli/operator/buttons.ts';
import { randomSecret } from '#local/lib/random-secret.ts';
import type { LocalPlatform } from '#local/platform/local-platform.ts';
import { adoptBotName } from '../operator/bot-name.ts';
import { telegramApiUrlOf } from '../operator/bot.ts';
import { benchmark } from './benchmark.ts';
import { pollTelegram } from './keep-polling.ts';
import { telegramRooms } from './rooms.ts';
import { sample } from './sample.ts';
import { STAND_IN_BOT } from './stand-in/bot-user.ts';
import { startTelegramStandIn, type TelegramStandIn } from './stand-in/stand-in.ts';

const SECRETS = {
  TELEGRAM_BOT_TOKEN: () => `${STAND_IN_BOT.id}:${randomSecret()}`,
  TELEGRAM_WEBHOOK_SECRET: randomSecret,
};

export const local: LocalPlatform<keyof typeof SECRETS, TelegramStandIn> = {
  portOffset: 3,
  secrets: SECRETS,
  async start(parts, { env, secrets, port, webhookUrl, log }) {
    const { TELEGRAM_BOT_TOKEN: token, TELEGRAM_WEBHOOK_SECRET: secret } = secrets;
    const webhook = { url: webhookUrl, secret };
    const keys = { TELEGRAM_BOT_TOKEN: token, TELEGRAM_WEBHOOK_SECRET: secret };
    const apiUrl = telegramApiUrlOf(env);
    if (apiUrl) {
      return {
        standIn: undefined,
        functionEnv: { ...keys, TELEGRAM_API_URL: apiUrl },
        // The real Telegram cannot reach a webhook on loopback.
        whenReady: (dbUrl) => parts.add(pollTelegram(dbUrl, { token, webhook, apiUrl, log })),
      };
    }
    const standIn = await parts.add(startTelegramStandIn({ port, token, webhook }));
    return {
      standIn,
      functionEnv: { ...keys, ...local.standInEnv(standIn.url) },
      whenReady: async (dbUrl) => {
        await adoptBotName(dbUrl, STAND_IN_BOT.username);
        await turnOnButtons(dbUrl, 'telegram');
      },
    };
  },
  standInEnv: (url) => ({ TELEGRAM_API_URL: url }),
  rooms: telegramRooms,
  sample,
  benchmark,
};
