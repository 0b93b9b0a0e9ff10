import type { APIGuild } from 'discord-api-types/v10';
import { callService, RefusedCall } from '#shared/lib/call-service.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { ERROR } from './constants.ts';

/** Without one of this form, Cloudflare may block the call. */
const USER_AGENT = 'DiscordBot (https://discord.com/developers/applications, 1)';

type Method = 'POST' | 'PUT' | 'PATCH';

/** Calls Discord's API as the bot. With no body, it is a GET. A refusal throws `RefusedCall`. */
export async function callDiscord<Answer>(
  env: Environment,
  path: string,
  body?: object,
  method?: Method,
): Promise<Answer> {
  const base = (env.DISCORD_API_URL || 'https://discord.com/api/v10').replace(/\/$/, '');
  const headers: Record<string, string> = { 'user-agent': USER_AGENT };
  // An interaction's token is in its path, and is all that it needs.
  if (!path.startsWith('/webhooks/')) {
    headers.authorization = `Bot ${requireSetting(env, 'DISCORD_BOT_TOKEN')}`;
  }
  return JSON.parse(await callService('Discord', base + path, headers, body, method)) as Answer;
}

export function isRefusal(error: unknown, ...codes: number[]): error is RefusedCall {
  return error instanceof RefusedCall && codes.includes(error.serviceCode ?? 0);
}

/** Null if the bot is not in it: it was removed, or the server added only the commands. */
export function findServer(env: Environment, id: string): Promise<APIGuild | null> {
  return callDiscord<APIGuild>(env, `/guilds/${id}`).catch((error: unknown) => {
    if (isRefusal(error, ERROR.unknownServer, ERROR.noAccess)) return null;
    throw error;
  });
}
