import { Api } from 'grammy/web';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';

export function telegramApi(env: Environment): Api {
  return new Api(requireSetting(env, 'TELEGRAM_BOT_TOKEN'), {
    apiRoot: env.TELEGRAM_API_URL?.replace(/\/$/, '') || 'https://api.telegram.org',
    timeoutSeconds: 15,
  });
}
