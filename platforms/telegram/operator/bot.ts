import { Api, GrammyError } from 'grammy';
import type { UserFromGetMe } from 'grammy/types';
import { requireSetting } from '#shared/lib/environment.ts';
import { CliError } from '#cli/lib/errors.ts';
import type { Env } from '#cli/lib/env.ts';

/** Where Telegram is, or undefined when there are no credentials and the stand-in plays it. */
export function telegramApiUrlOf(env: Env): string | undefined {
  return env.TELEGRAM_API_URL ?? (env.TELEGRAM_BOT_TOKEN && 'https://api.telegram.org');
}

export function rejectsToken(error: unknown): boolean {
  return error instanceof GrammyError && [401, 404].includes(error.error_code);
}

export async function reachBot(env: Env): Promise<{ api: Api; bot: UserFromGetMe }> {
  const api = new Api(requireSetting(env, 'TELEGRAM_BOT_TOKEN'), {
    apiRoot: telegramApiUrlOf(env)?.replace(/\/+$/, ''),
    timeoutSeconds: 20,
  });
  try {
    return { api, bot: await api.getMe() };
  } catch (error) {
    if (!rejectsToken(error)) throw error;
    throw new CliError(
      'Telegram rejected TELEGRAM_BOT_TOKEN. Copy the current token from @BotFather, and deploy.',
    );
  }
}
