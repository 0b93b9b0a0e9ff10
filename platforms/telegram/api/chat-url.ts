import type { Environment } from '#shared/lib/environment.ts';

/** Opens a private chat with the bot, whose Start button then sends `/start <parameter>`. */
export function chatUrl(env: Environment, botName: string, parameter: string): string {
  const root = env.TELEGRAM_LINK_URL?.replace(/\/$/, '') || 'https://t.me';
  return `${root}/${botName}?start=${parameter}`;
}
